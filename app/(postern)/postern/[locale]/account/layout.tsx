export { ForThisAccount as default } from "@/components/account/for-this-account";
