package reserves.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A client of a running browser. */
public record Site(String url) {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    public static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    /** The headers are names and values in turn. */
    public <T> HttpResponse<T> send(String method, String route, HttpResponse.BodyHandler<T> body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + route.substring(1)))
                .method(method, HttpRequest.BodyPublishers.noBody());
        try {
            return CLIENT.send((headers.length == 0 ? request : request.headers(headers)).build(), body);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public HttpResponse<String> get(String route, String... headers) {
        return send("GET", route, HttpResponse.BodyHandlers.ofString(), headers);
    }

    public String page(String route) {
        return page(route, 200);
    }

    public String page(String route, int status) {
        HttpResponse<String> response = get(route);
        assertThat(response.statusCode())
                .as("%s: %s", route, words(response.body()))
                .isEqualTo(status);
        return response.body();
    }

    public JsonNode json(String route) {
        return JsonMapper.shared().readTree(page(route));
    }

    /** What a reader sees of a page. */
    public static String words(String page) {
        return HtmlUtils.htmlUnescape(
                        page.replaceFirst("(?s)<head>.*</head>", "").replaceAll("<[^>]*>", " "))
                .replaceAll("\\s+", " ");
    }

    /** The routes that a page links to. */
    public static List<String> links(String page) {
        return Pattern.compile("href=\"(/[^\"]*)\"")
                .matcher(page)
                .results()
                .map(link -> HtmlUtils.htmlUnescape(link.group(1)))
                .distinct()
                .toList();
    }
}
