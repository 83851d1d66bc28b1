import { java, type Code, type CodePart } from "javalift";

export function braced(code: CodePart): Code {
  return java`
    {
        ${code}
    }`;
}
