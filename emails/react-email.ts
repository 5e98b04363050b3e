// The only import of React Email, whose components are moving from this package into `react-email`.
export {
  Body,
  Button,
  Container,
  Head,
  Heading,
  Hr,
  Html,
  Img,
  render,
  Section,
  Text,
} from "@react-email/components";
