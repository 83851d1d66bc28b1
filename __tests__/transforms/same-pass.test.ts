import { expect, test } from "@jest/globals";
import forEach from "../../transforms/for-each/index.js";
import instanceofPattern from "../../transforms/instanceof-pattern.js";
import { rewrite } from "../engine/run-transform.js";

test("a loop's container does not move into the scope of a new pattern variable of its name", async () => {
  const text = `import java.util.*;
class A {
    final List<String> list = new ArrayList<>();
    void f(Collection<String> c) {
        Iterator<String> it = list.iterator();
        if (!(c instanceof List)) return;
        while (it.hasNext()) System.out.println(it.next());
        System.out.println(((List<String>) c).get(0));
    }
}
`;
  const { output } = await rewrite(text, [forEach, instanceofPattern], { unsafe: true });
  expect(output).toContain("c instanceof List<String> list");
  expect(output).toContain("while (it.hasNext())");
});
