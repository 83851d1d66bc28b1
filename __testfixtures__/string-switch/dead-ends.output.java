class DeadEnds {
    static final boolean FOREVER = true;

    public int afterConstantLoop(String mode) {
        switch (mode) {
            case "a":
            case "b":
                while (FOREVER) {
                    work();
                }
            case "c":
                return 3;
        }
        return 0;
    }

    public int afterCountedLoop(String mode) {
        switch (mode) {
            case "a":
            case "b":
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
            case "c":
                return 3;
        }
        return 0;
    }

    public int afterLoopThatReturns(String mode) {
        switch (mode) {
            case "a":
            case "b":
                do {
                    return 1;
                } while (work());
            case "c":
                return 3;
        }
        return 0;
    }

    public int afterFinally(String mode) {
        switch (mode) {
            case "a":
            case "b":
                try {
                    return 1;
                } finally {
                    System.out.println("} public");
                }
            case "c":
                return 3;
        }
        return 0;
    }

    private boolean work() {
        return true;
    }
}
