package shop.web;

import jakarta.servlet.*;
import jakarta.servlet.http.*;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;

/** Reads the body ahead of the servlet, and holds its answer back. */
public class AuditFilter extends HttpFilter {
    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain) throws IOException, ServletException {
        Replay replay = new Replay(request);
        Capture capture = new Capture(response);
        chain.doFilter(replay, capture);
        byte[] answer = capture.buffer.toByteArray();
        response.setHeader("X-Audit", replay.body.length + " in, " + answer.length + " out" + capture.errors);
        response.getOutputStream().write(answer);
    }

    private static class Replay extends HttpServletRequestWrapper {
        private final HttpServletRequest request;
        private final byte[] body;

        Replay(HttpServletRequest request) throws IOException {
            super(request);
            this.request = request;
            body = request.getInputStream().readAllBytes();
        }

        @Override
        public ServletInputStream getInputStream() {
            ByteArrayInputStream bytes = new ByteArrayInputStream(body);
            return new ServletInputStream() {
                @Override public int read() { return bytes.read(); }
                @Override public boolean isFinished() { return bytes.available() == 0; }
                @Override public boolean isReady() { return true; }
                @Override public void setReadListener(ReadListener listener) {}
            };
        }

        @Override
        public BufferedReader getReader() {
            return new BufferedReader(new InputStreamReader(getInputStream(), StandardCharsets.UTF_8));
        }

        @Override
        public Enumeration<String> getHeaders(String name) {
            List<String> values = Collections.list(request.getHeaders(name));
            values.add("added");
            return Collections.enumeration(values);
        }

        @Override
        public String[] getParameterValues(String name) {
            String[] values = super.getParameterValues(name);
            if (values == null) return null;
            String[] clean = new String[values.length];
            for (int i = 0; i < values.length; i++) clean[i] = values[i].replaceAll("[<>]", "");
            return clean;
        }

        @Override
        public Map<String, String[]> getParameterMap() {
            Map<String, String[]> clean = new TreeMap<>();
            for (String name : super.getParameterMap().keySet()) clean.put(name, getParameterValues(name));
            return clean;
        }
    }

    private static class Capture extends HttpServletResponseWrapper {
        final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        final List<String> errors = new ArrayList<>();

        Capture(HttpServletResponse response) { super(response); }

        @Override public void sendError(int status) { errors.add("plain " + status); }
        @Override public void sendError(int status, String message) { errors.add(message); }

        @Override
        public ServletOutputStream getOutputStream() {
            return new ServletOutputStream() {
                @Override public void write(int b) { buffer.write(b); }
                @Override public boolean isReady() { return true; }
                @Override public void setWriteListener(WriteListener listener) {}
            };
        }
    }

    public static class Echo extends HttpServlet {
        @Override
        protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
            response.sendError(418);
            response.sendError(418, "teapot");
            try (BufferedReader reader = request.getReader(); ServletOutputStream out = response.getOutputStream()) {
                for (String line; (line = reader.readLine()) != null; ) out.println(line.toUpperCase(Locale.ROOT));
                out.print(Collections.list(request.getHeaders("X-Client")).toString());
                for (Map.Entry<String, String[]> entry : request.getParameterMap().entrySet()) {
                    out.write((entry.getKey() + Arrays.toString(entry.getValue())).getBytes(StandardCharsets.UTF_8));
                }
            }
        }
    }
}
