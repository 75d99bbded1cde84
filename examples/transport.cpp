// A formatter asks a server, over a loopback socket, for the metrics that each of its lines needs.
#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <fontwire/fontwire.hpp>
#include <fontwire/formats.hpp>
#include <iostream>
#include <stdexcept>
#include <string>
#include <system_error>
#include <thread>

namespace {

constexpr std::array lines = {"AVATAR of", "a fine Waffle"};

int checked(int result) {
  if (result < 0) throw std::system_error(errno, std::generic_category());
  return result;
}

/// The two ends of a TCP connection within this machine.
std::array<int, 2> connect_to_self() {
  sockaddr_in address = {};
  address.sin_family = AF_INET;
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  auto* generic = reinterpret_cast<sockaddr*>(&address);
  socklen_t size = sizeof address;
  const int listener = checked(socket(AF_INET, SOCK_STREAM, 0));
  checked(bind(listener, generic, size));
  checked(listen(listener, 1));
  checked(getsockname(listener, generic, &size));
  const int near_end = checked(socket(AF_INET, SOCK_STREAM, 0));
  checked(connect(near_end, generic, size));
  const int far_end = checked(accept(listener, nullptr, nullptr));
  close(listener);
  return {near_end, far_end};
}

void send_all(int socket, fontwire::Bytes bytes) {
  while (!bytes.empty()) {
    const int sent = checked(static_cast<int>(send(socket, bytes.data(), bytes.size(), 0)));
    bytes = bytes.subspan(static_cast<std::size_t>(sent));
  }
}

/// A request is a text and a zero byte. It is empty once the formatter has gone.
std::string read_request(int socket) {
  std::string text;
  for (char byte = 0; recv(socket, &byte, 1, 0) == 1 && byte != 0;) text += byte;
  return text;
}

const fontwire::SenderOptions options = {.widths_only = true};

void serve(int socket, const fontwire::Metrics& font) {
  fontwire::Sender sender = fontwire::Sender::start(font, options).value();
  for (std::string text; !(text = read_request(socket)).empty();)
    send_all(socket, sender.message_for(text).value());
}

void format_lines(int socket) {
  fontwire::Receiver receiver;
  std::array<char, 1460> packet = {};
  for (const char* line : lines) {
    const std::string missing = receiver.missing(line).value();
    if (!missing.empty()) send_all(socket, missing + '\0');
    while (!receiver.missing(line)->empty()) {
      const ssize_t size = recv(socket, packet.data(), packet.size(), 0);
      if (size <= 0) throw std::runtime_error("the server has gone");
      receiver.feed({packet.data(), static_cast<std::size_t>(size)}).value();
    }
    const fontwire::Measurement set = receiver.measure(line).value();
    std::cout << line << ": " << (set.exact() ? "" : "about ") << set.advance().x.to_double()
              << " em\n";
  }
}

/// What both sides do after a loss or a restart. The statement goes from the receiver to the
/// sender.
fontwire::Sender start_again(const fontwire::Metrics& font, fontwire::Receiver& receiver) {
  static_cast<void>(receiver.finish());  // This drops a message that was cut short.
  const std::vector<std::uint8_t> statement = receiver.statement().value();
  fontwire::Result<fontwire::Sender> sender = fontwire::Sender::start(font, options, statement);
  if (sender || sender.error().code != fontwire::ErrorCode::different_fonts)
    return std::move(sender).value();
  receiver = fontwire::Receiver();  // The font has changed, so lay the document out again.
  return fontwire::Sender::start(font, options).value();
}

void lose_a_message(const fontwire::Metrics& font) {
  fontwire::Sender sender = fontwire::Sender::start(font, options).value();
  fontwire::Receiver receiver;
  receiver.feed(sender.message_for("A").value()).value();
  sender.message_for("V").value();
  std::cout << receiver.feed(sender.message_for("o").value()).error().message << '\n';
  sender = start_again(font, receiver);
  const std::string missing = receiver.missing("AVo").value();
  std::cout << "asking again for " << missing << '\n';
  receiver.feed(sender.message_for(missing).value()).value();
  std::cout << "AVo: " << receiver.measure("AVo")->advance().x.to_double() << " em\n";
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 2) throw std::invalid_argument("usage: transport FONT");
  const fontwire::FontResource font = fontwire::load_font(argv[1]).value();
  const fontwire::Metrics index = fontwire::Metrics::of(font).value();
  const std::array<int, 2> ends = connect_to_self();
  const std::jthread server(serve, ends[0], index);
  format_lines(ends[1]);
  close(ends[1]);
  lose_a_message(index);
} catch (const std::exception& failure) {
  std::cerr << failure.what() << '\n';
  return 1;
}
