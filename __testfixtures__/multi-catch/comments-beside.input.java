class CommentsBeside {
    void alike(String name) {
        try { Class.forName(name).newInstance(); }
        catch (ClassNotFoundException e) {} // optional
        catch (InstantiationException e) {} // optional
        catch (IllegalAccessException e) {} //optional
    }

    Object withStatements(String name) throws IllegalAccessException {
        try { return Class.forName(name).newInstance(); }
        catch (ClassNotFoundException e) { return null; } // not installed
        catch (InstantiationException e) { return null; } // abstract
    }

    void labelledBraces(String name) {
        try {
            Class.forName(name).newInstance();
        } // try
        catch (ClassNotFoundException e) {
            e.printStackTrace();
        } // catch
        catch (InstantiationException e) {
            e.printStackTrace();
        } // catch
        catch (IllegalAccessException e) {
            e.printStackTrace();
        } // catch
    }

    void apart(String name) {
        try { Class.forName(name).newInstance(); }
        catch (ClassNotFoundException e) {} // not installed
        catch (InstantiationException e) { e.printStackTrace(); }
        catch (IllegalAccessException e) {} // not public
        finally { System.out.flush(); }
    }
}
