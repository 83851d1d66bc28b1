// javalift --target 25
import java.io.*;
import java.util.Scanner;

class Prologue {
    Prologue(int size) {}

    Prologue(File file) throws IOException {
        this(new Scanner(file).nextInt()); // skipped: where no `try` can begin
    }

    Prologue(String name) throws IOException {
        Reader in = new FileReader(name); // skipped: during the call of another constructor
        this(1);
        in.read();
    }
}
