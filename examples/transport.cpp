// Sends a document's lines to a formatter over a loopback socket, each with the metrics that the
// formatter does not have yet. Usage: transport FONT
#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <fontwire/fontwire.hpp>
#include <fontwire/formats.hpp>
#include <iostream>
#include <optional>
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

void send_metrics(int socket, const fontwire::Metrics& font) {
  std::optional<fontwire::FontResource> sent;
  for (const char* line : lines) {
    fontwire::SubsetOptions wanted = {.text = line};
    if (sent) wanted.after = fontwire::Metrics::of(*sent).value();
    const fontwire::FontResource part = fontwire::subset(font, wanted).value();
    send_all(socket, fontwire::encode(fontwire::compact(part).value()).value());
    sent = sent ? fontwire::merge({*sent, part}).value() : part;
  }
}

void format_lines(int socket) {
  std::optional<fontwire::FontResource> font;
  fontwire::Decoder<fontwire::FontResource> decoder;
  std::array<char, 1460> packet = {};
  fontwire::Bytes unread;
  for (const char* line : lines) {
    while (!decoder.done()) {
      if (unread.empty()) {
        const ssize_t size = recv(socket, packet.data(), packet.size(), 0);
        if (size <= 0) break;  // release() then reports a value that is cut short.
        unread = {packet.data(), static_cast<std::size_t>(size)};
      }
      unread = unread.subspan(decoder.feed(unread).value());
    }
    const fontwire::FontResource part = decoder.release().value();
    font = font ? fontwire::merge({*font, part}).value() : part;
    const fontwire::Metrics metrics = fontwire::Metrics::of(*font).value();
    std::cout << line << ": " << metrics.measure(line)->advance().x.to_double() << " em\n";
  }
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  const fontwire::FontResource font = fontwire::load_font(argv[1]).value();
  const fontwire::Metrics index = fontwire::Metrics::of(font).value();
  const std::array<int, 2> ends = connect_to_self();
  const std::jthread formatter(format_lines, ends[1]);
  send_metrics(ends[0], index);
  close(ends[0]);
}
