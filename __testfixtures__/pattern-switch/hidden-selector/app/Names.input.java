package app;

import tree.Tree;

class Names {
    static String of(Tree tree) {
        if (tree.top instanceof Tree.Leaf) return "leaf"; // skipped: access to `tree.Part`
        if (tree.top instanceof Tree.Twig) return "twig";
        if (tree.top instanceof Tree.Root) return "root";
        return "other";
    }
}
