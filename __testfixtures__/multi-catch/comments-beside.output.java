class CommentsBeside {
    void alike(String name) {
        try { Class.forName(name).newInstance(); }
        catch (ClassNotFoundException | InstantiationException | IllegalAccessException e) {} // optional
    }

    Object withStatements(String name) throws IllegalAccessException {
        try { return Class.forName(name).newInstance(); }
        catch (ClassNotFoundException | InstantiationException e) {
            // not installed
            // abstract
            return null;
        }
    }

    void labelledBraces(String name) {
        try {
            Class.forName(name).newInstance();
        } // try
        catch (ClassNotFoundException | InstantiationException | IllegalAccessException e) {
            e.printStackTrace();
        } // catch
    }

    void apart(String name) {
        try { Class.forName(name).newInstance(); }
        catch (ClassNotFoundException | IllegalAccessException e) {
            // not installed
            // not public
        }
        catch (InstantiationException e) { e.printStackTrace(); }
        finally { System.out.flush(); }
    }
}
