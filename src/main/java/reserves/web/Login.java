package reserves.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.List;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;

/** The one user who may read the pages. */
final class Login implements AuthenticationManager {
    private final byte[] expected;

    /** The name has no colon, so the two can be compared as one. */
    Login(String user, String password) {
        expected = (user + ":" + password).getBytes(UTF_8);
    }

    @Override
    public Authentication authenticate(Authentication attempt) {
        // The time that this takes depends on the first argument alone.
        if (!MessageDigest.isEqual((attempt.getName() + ":" + attempt.getCredentials()).getBytes(UTF_8), expected)) {
            throw new BadCredentialsException("Wrong user or password");
        }
        return UsernamePasswordAuthenticationToken.authenticated(attempt.getName(), null, List.of());
    }
}
