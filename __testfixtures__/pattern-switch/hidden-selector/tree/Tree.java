package tree;

public class Tree {
    public static class Leaf extends Part {}

    public static class Twig extends Part {}

    public static class Root extends Part {}

    public final Part top = new Leaf();
}

abstract class Part {}
