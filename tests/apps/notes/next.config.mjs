const config = () => ({
  output: process.env.VERCEL ? undefined : "standalone",
  rewrites: async () => [{ source: "/home", destination: "/" }],
});

export default config;
