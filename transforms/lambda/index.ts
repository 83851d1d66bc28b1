import { defineTransform, fix, replace, skip, unsafe } from "javalift";
import { candidateAt, objectionToDeclaration } from "./candidate.js";
import { deadlockRisk } from "./class-initialization.js";
import { objectionInConstructor } from "./constructors.js";
import { objectionToEarlyRead } from "./early-reads.js";
import { chooseForm } from "./form.js";
import { objectionToHiddenTypes } from "./hidden-types.js";
import { relianceOnIdentity } from "./identity.js";
import { qualificationsFor } from "./inherited-names.js";
import { relianceOnPlace } from "./introspection.js";
import { lambdaCode } from "./lambda-code.js";
import { objectionToLocalClass } from "./local-classes.js";
import { objectionFromLombok } from "./lombok.js";
import { methodReference } from "./method-reference.js";
import { objectionToNames } from "./names.js";
import { renamesFor } from "./renames.js";
import { serialVersionRisk } from "./serial-version.js";

export default defineTransform({
  id: "lambda",
  summary: "Turn an anonymous class of a functional interface into a lambda or a method reference.",
  since: 8,
  mentions: [/\bnew\b[^;{}()]*(?:\(\s*\)\s*\{|@)/],
  visit: {
    ObjectCreationExpression(creation, file) {
      const candidate = candidateAt(creation, file);
      if (!candidate) return;
      if ("objection" in candidate) return skip(candidate.objection);

      const objection =
        objectionToDeclaration(candidate) ??
        objectionFromLombok(candidate, file) ??
        objectionToNames(candidate, file) ??
        objectionToEarlyRead(candidate, file) ??
        objectionInConstructor(candidate, file) ??
        objectionToLocalClass(candidate, file) ??
        objectionToHiddenTypes(candidate, file);
      if (objection) return skip(objection);
      const renames = renamesFor(candidate, file);
      if ("objection" in renames) return skip(renames.objection);
      const qualifications = qualificationsFor(candidate, file);
      if ("objection" in qualifications) return skip(qualifications.objection);
      const form = chooseForm(candidate, file);
      if ("objection" in form) return skip(form.objection);

      const reference = qualifications.length === 0 ? methodReference(candidate, form, file) : undefined;
      const edit = replace(creation, reference ?? lambdaCode(candidate, form, [...renames, ...qualifications]));
      // The other arguments of the calls around it take part in choosing its type.
      const details = { dependsOn: [file.whatIf.inferredWith(creation)] };
      const serializable = candidate.type.isSubtypeOf("java.io.Serializable");
      if (serializable.unknown) return skip(serializable);
      const risk = serializable.yes
        ? `\`${candidate.type.name}\` is serializable, and a lambda has another serialized form`
        : (relianceOnIdentity(candidate, file) ??
          relianceOnPlace(candidate, file) ??
          deadlockRisk(candidate, file) ??
          serialVersionRisk(candidate, file));
      return risk ? unsafe(risk, edit, details) : fix(edit, details);
    },
  },
});
