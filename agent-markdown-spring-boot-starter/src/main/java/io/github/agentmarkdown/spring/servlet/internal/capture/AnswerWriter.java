package io.github.agentmarkdown.spring.servlet.internal.capture;

import io.github.agentmarkdown.spring.serve.internal.Answer;
import io.github.agentmarkdown.spring.serve.internal.Reply;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Gives the client its answer, once the application's has been captured. */
public final class AnswerWriter {

    private AnswerWriter() {}

    /** Sends the captured body or the reply. After a reply, whatever the application still writes is dropped. */
    public static void write(Answer.Delivery delivery, Reply reply, CapturingResponse capture) throws IOException {
        HttpServletResponse response = (HttpServletResponse) capture.getResponse();
        if (delivery != Answer.Delivery.UNTOUCHED) {
            ReplyWriter.writeHead(reply.status(), reply.headers(), response);
        }
        switch (delivery) {
            case UNTOUCHED, HTML -> capture.release();
            case REPLY -> {
                capture.takeOver();
                ReplyWriter.writeBody(reply, response);
            }
            case ERROR_PAGE -> {
                capture.takeOver();
                response.sendError(reply.status());
            }
        }
    }
}
