import java.lang.annotation.*;
import java.util.*;

class InheritedNames {
    @Target(ElementType.TYPE_USE)
    @interface Checked {}

    interface Interceptor<T> {
        int RETRIES = 3;

        interface Chain {
            String proceed();
        }

        String intercept(Chain chain);
    }

    Interceptor<String> inParameter = chain -> chain.proceed();

    Interceptor<String> inBody(int RETRIES) {
        return chain -> {
            List<Interceptor.Chain> chains = Collections.nCopies(Interceptor.RETRIES, chain);
            return chains + Interceptor.Chain.class.getName();
        };
    }

    Interceptor<String> annotated = new Interceptor<String>() { // skipped: `Chain` is inherited
        public String intercept(@Checked Chain chain) {
            return "";
        }
    };

    Interceptor<String> obscured(String Interceptor) {
        return new Interceptor<String>() { // skipped: is inherited
            public String intercept(Chain chain) {
                return "" + RETRIES;
            }
        };
    }
}
