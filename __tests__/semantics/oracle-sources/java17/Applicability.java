import java.util.*;
import java.util.function.*;

class Applicability<U> {
  <T extends Number> T number() { return null; }
  <T extends Collection<?>> T collection() { return null; }
  <T extends Comparable<T>> T comparable() { return null; }
  <T extends U> T bounded() { return null; }
  <T> T anything() { return null; }
  <T> List<T> wrap(T item) { return null; }
  void text(Object value) {}
  void text(String value) {}
  void array(Object value) {}
  void array(char[] value) {}

  void overloadsWithoutAnInstantiation() {
    text(number());
    text(bounded());
    text(collection());
    array(collection());
    array(comparable());
    array(anything());
  }

  <R> R apply(Function<List<? extends Number>, R> function) { return null; }

  void referencesTakeCapturedArguments() {
    apply(this::wrap).size();
  }
}
