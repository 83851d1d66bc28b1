import type { MethodSymbol, VariableSymbol } from "../type-questions.js";

/** Patterns for method names, by the class that declares them. None of these methods can be overridden. */
type Table = Readonly<Record<string, RegExp>>;

const NEVER_NULL: Table = {
  "java.lang.String": /^(?!valueOf$|transform$)/,
  "java.lang.StringBuilder": /./,
  "java.lang.StringBuffer": /./,
  "java.lang.Object": /^getClass$/,
  "java.lang.Enum": /^(name|getDeclaringClass|valueOf)$/,
  "java.lang.Class": /^get(Name|SimpleName|TypeName|PackageName)$/,
  "java.lang.Integer": /^(valueOf|to\w*String)$/,
  "java.lang.Long": /^(valueOf|to\w*String)$/,
  "java.lang.Double": /^(valueOf|toString)$/,
  "java.lang.Boolean": /^(valueOf|toString)$/,
  "java.lang.Character": /^(valueOf|toString)$/,
  "java.lang.reflect.Method": /^get(Name|ReturnType|DeclaringClass|ParameterTypes)$/,
  "java.lang.reflect.Field": /^get(Name|Type|DeclaringClass)$/,
  "java.math.BigDecimal": /^valueOf$/,
  "java.math.BigInteger": /^valueOf$/,
  "java.nio.charset.Charset": /^(forName|defaultCharset)$/,
  "java.util.Arrays": /^asList$/,
  "java.util.Collections": /^(empty|singleton|unmodifiable|synchronized)/,
  "java.util.EnumSet": /^(of|allOf|noneOf|range)$/,
  "java.util.List": /^(of|copyOf)$/,
  "java.util.Set": /^(of|copyOf)$/,
  "java.util.Map": /^(of|ofEntries|entry|copyOf)$/,
  "java.util.regex.Pattern": /^(compile|quote)$/,
  "java.util.Locale": /^get(Language|Country|Variant|Script)$/,
  "java.util.Objects": /^requireNonNull(Else|ElseGet)?$/,
  "java.util.Optional": /^(get|orElseThrow|of|ofNullable|empty)$/,
  "java.util.Scanner": /^next(Line)?$/,
};

const PURE: Table = {
  "java.lang.String":
    /^(?!valueOf$|transform$|format|join$|getChars$|getBytes$|toCharArray$|split|chars$|codePoints$|lines$)/,
  "java.lang.Object": /^getClass$/,
  "java.lang.Enum": /^(name|ordinal|getDeclaringClass)$/,
  "java.lang.Class": /^(get(Name|SimpleName|TypeName|PackageName|ComponentType|Superclass)|is[A-Z]\w+)$/,
  "java.lang.Math": /^(?!random$)/,
  "java.lang.Integer": /Value$|^(parseInt|to\w*String)$/,
  "java.lang.Long": /Value$|^(parseLong|to\w*String)$/,
  "java.lang.Boolean": /^(booleanValue|parseBoolean|toString)$/,
  "java.lang.Character": /^(charValue|is[A-Z]\w+|to\w+Case|toString)$/,
  "java.lang.reflect.Method": /^get(Name|ReturnType|DeclaringClass|Modifiers)$/,
  "java.lang.reflect.Field": /^get(Name|Type|DeclaringClass|Modifiers)$/,
  "java.util.Locale": /^get(Language|Country|Variant|Script)$/,
  "java.util.Optional": /^(get|isPresent|isEmpty)$/,
};

export function neverReturnsNull(method: MethodSymbol): boolean {
  // `String.valueOf(Object)` passes on whatever `toString` returns.
  if (method.owner.name === "java.lang.String" && method.name === "valueOf")
    return method.parameterTypes[0]!.kind !== "class";
  return lists(NEVER_NULL, method);
}

/** Classes whose constants all hold an object, and whose initializers run no code of the program. */
const FILLED_CONSTANTS =
  /^java\.(lang\.(Boolean|Character|Byte|Short|Integer|Long|Float|Double|Void)|math\.Big\w+|util\.Locale|nio\.charset\.StandardCharsets)$/;

export function isFilledJdkConstant(field: VariableSymbol): boolean {
  const isConstant = ["public", "static", "final"].every((word) => field.hasModifier(word));
  return isConstant && field.owner?.origin === "jdk" && FILLED_CONSTANTS.test(field.owner.name);
}

export function isPureJdkMethod(method: MethodSymbol): boolean {
  return lists(PURE, method);
}

function lists(table: Table, { owner, name }: MethodSymbol): boolean {
  return Object.hasOwn(table, owner.name) && table[owner.name]!.test(name);
}
