package reserves.store;

import java.util.Map;
import java.util.Properties;
import org.postgresql.Driver;

/** A PostgreSQL database, with the login to it. */
public final class StoreServer implements StoreLocation {
    static final String PREFIX = "jdbc:postgresql:";

    private final String url;
    private final Properties settings;

    StoreServer(String location, Map<String, String> environment) {
        Properties parsed = location.matches("(?s)[^?]*@.*") ? null : Driver.parseURL(location, null);
        if (parsed == null) {
            throw StoreException.wrongRequest(
                    "--db: is no PostgreSQL URL; write jdbc:postgresql://HOST:PORT/DATABASE, and give the login in RESERVES_DB_USER and RESERVES_DB_PASSWORD");
        }
        // Without its parameters, which would overrule those of another account.
        this.url = location.split("\\?", 2)[0];
        this.settings = parsed;
        settings.putIfAbsent("tcpKeepAlive", "true");
        settings.putIfAbsent("ApplicationName", "reserves");
        Map.of("user", "RESERVES_DB_USER", "password", "RESERVES_DB_PASSWORD").forEach((key, variable) -> {
            String value = environment.getOrDefault(variable, "");
            if (!value.isEmpty()) {
                settings.setProperty(key, value);
            }
        });
    }

    /** The value of {@code --db} as it may be printed. */
    public static String withoutPasswords(String location) {
        return location.startsWith(PREFIX)
                ? location.replaceAll("(?i)(?<=[?&])\\w*password=[^&]*&?", "").replaceFirst("[?&]$", "")
                : location;
    }

    String url() {
        return url;
    }

    Properties login() {
        Properties login = new Properties();
        login.putAll(settings);
        return login;
    }

    Properties login(String user, String password) {
        Properties login = login();
        login.setProperty("user", user);
        login.setProperty("password", password);
        return login;
    }

    @Override
    public boolean holdsStore() {
        try (ServerEngine engine = ServerEngine.connect(this, 1)) {
            return engine.holdsStore();
        }
    }

    @Override
    public String toString() {
        return url;
    }
}
