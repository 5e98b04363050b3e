# A site on port 8080, behind Postern's sign-in. Postern runs on port 3000, with AUTH_COOKIE_DOMAIN set to the domain that both share.
# This is dynamic configuration, for Traefik's file provider.
http:
  routers:
    wiki:
      rule: Host(`wiki.example.com`)
      # In production: add your entry point and tls.
      middlewares: [postern]
      service: wiki

  middlewares:
    postern:
      forwardAuth:
        # Add &role=admin to let in only that role, or &role=user for anyone. While anyone can sign up, a role is required.
        address: http://127.0.0.1:3000/auth/forward?redirect=1
        # Not Authorization: Traefik could not then keep a session's Bearer token from the site.
        authRequestHeaders: [Accept, Accept-Language, Cookie]
        # Replaces whatever the visitor sent. Some frameworks read an underscore in a name as a hyphen.
        authResponseHeadersRegex: (?i)^X[-_]Auth[-_]Request[-_]

  services:
    wiki:
      loadBalancer:
        servers:
          - url: http://127.0.0.1:8080
