package reserves.web;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reserves.input.InputException;

/** Where the browser listens, and whom it answers. No instance leaves another machine a way in without a login. */
public final class Access {
    static final String USER = "RESERVES_WEB_USER";
    static final String PASSWORD = "RESERVES_WEB_PASSWORD";

    private static final int HIGHEST_PORT = 65_535;

    private final InetAddress address;
    private final int port;
    private final @Nullable Login login;

    /** Port 0 is any free one. */
    public Access(String address, int port, Map<String, String> environment) {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new InputException(
                    "--port " + port, "is no port; choose one up to " + HIGHEST_PORT + ", or 0 for any free one");
        }
        try {
            this.address = InetAddress.getByName(address);
        } catch (UnknownHostException e) {
            throw new InputException("--address " + address, "is not known; give an IP address of this machine");
        }
        this.port = port;
        this.login = login(environment.getOrDefault(USER, ""), environment.getOrDefault(PASSWORD, ""));
        if (login == null && !isLoopback()) {
            throw new InputException(
                    "--address " + address,
                    "other machines can reach it, so it needs a login; set " + USER + " and " + PASSWORD);
        }
    }

    private static @Nullable Login login(String user, String password) {
        if (user.isEmpty() && password.isEmpty()) {
            return null;
        }
        if (user.isBlank() || password.isBlank()) {
            throw new InputException(
                    user.isBlank() ? USER : PASSWORD, "is empty; a login needs both " + USER + " and " + PASSWORD);
        }
        if (user.contains(":")) {
            throw new InputException(USER, "has a colon, which a browser cannot send; choose another name");
        }
        return new Login(user, password);
    }

    public boolean isLoopback() {
        return address.isLoopbackAddress();
    }

    InetAddress address() {
        return address;
    }

    int port() {
        return port;
    }

    @Nullable
    Login login() {
        return login;
    }

    /** The address as a URL has it. */
    String host() {
        if (address instanceof Inet6Address) {
            return isLoopback() ? "[::1]" : "[" + address.getHostAddress() + "]";
        }
        return address.getHostAddress();
    }

    /**
     * On loopback only its own names: a page from the internet can point its name at this machine, and would then be
     * allowed to read the answers. Any port will do, as at the near end of a tunnel.
     */
    boolean answersTo(String host) {
        return !isLoopback()
                || List.of("localhost", "127.0.0.1", "[::1]", host()).contains(host.toLowerCase(Locale.ROOT));
    }
}
