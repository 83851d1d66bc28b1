class DeadEnds {
    static final boolean FOREVER = true;

    public int afterConstantLoop(String mode) {
        if (mode.equals("a") || mode.equals("b")) {
            while (FOREVER) {
                work();
            }
        }
        if (mode.equals("c")) {
            return 3;
        }
        return 0;
    }

    public int afterCountedLoop(String mode) {
        if (mode.equals("a") || mode.equals("b")) {
            for (int round = 0; FOREVER; round++) {
                new Runnable() {
                    int unused() {
                        return 0;
                    }

                    public void run() {
                        work();
                    }
                }.run();
            }
        }
        if (mode.equals("c")) {
            return 3;
        }
        return 0;
    }

    public int afterLoopThatReturns(String mode) {
        if (mode.equals("a") || mode.equals("b")) {
            do {
                return 1;
            } while (work());
        }
        if (mode.equals("c")) {
            return 3;
        }
        return 0;
    }

    public int afterFinally(String mode) {
        if (mode.equals("a") || mode.equals("b")) {
            try {
                return 1;
            } finally {
                System.out.println("} public");
            }
        }
        if (mode.equals("c")) {
            return 3;
        }
        return 0;
    }

    private boolean work() {
        return true;
    }
}
