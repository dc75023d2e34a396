package dev.spindle.hints.server;

import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/** Turns away what comes before {@code initialize} or after {@code shutdown}. */
final class Lifecycle {
  enum Phase {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  private final Supplier<Phase> phase;
  private MessageConsumer outgoing = message -> {};

  Lifecycle(Supplier<Phase> phase) {
    this.phase = phase;
  }

  /** LSP4J offers the consumers of both directions. */
  MessageConsumer wrap(MessageConsumer consumer) {
    if (consumer instanceof RemoteEndpoint) {
      return message -> receive(message, consumer);
    }
    outgoing = consumer;
    return consumer;
  }

  private void receive(Message message, MessageConsumer server) {
    Phase now = phase.get();
    if (message instanceof RequestMessage request
        && now != ("initialize".equals(request.getMethod()) ? Phase.NEW : Phase.RUNNING)) {
      ResponseMessage response = new ResponseMessage();
      response.setRawId(request.getRawId());
      response.setError(refusal(now));
      outgoing.consume(response);
    } else if (!(message instanceof NotificationMessage notification)
        || now == Phase.RUNNING
        || "exit".equals(notification.getMethod())) {
      server.consume(message);
    }
  }

  private static ResponseError refusal(Phase now) {
    return switch (now) {
      case NEW ->
          new ResponseError(ResponseErrorCode.ServerNotInitialized, "Send initialize first", null);
      case RUNNING ->
          new ResponseError(ResponseErrorCode.InvalidRequest, "The server is initialized", null);
      case SHUT_DOWN ->
          new ResponseError(ResponseErrorCode.InvalidRequest, "The server is shut down", null);
    };
  }
}
