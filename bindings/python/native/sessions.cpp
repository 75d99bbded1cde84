// The sender and the receiver. Each has a mutex, since Python's threads may share any object.
#include "fontwire/session.hpp"
#include "types.hpp"

namespace bindings::python {
namespace {

using namespace fontwire;

template <class T>
class Shared {
 public:
  explicit Shared(T value) : value_(std::move(value)) {}

  template <class Work>
  auto use(Work work) {
    const OtherThreadsRun others;
    const std::lock_guard lock(mutex_);
    return work(value_).value();
  }

 protected:
  T value_;
  mutable std::mutex mutex_;
};

using SharedSender = Shared<Sender>;

class SharedReceiver : public Measurer, public Shared<Receiver> {
 public:
  using Shared::Shared;
  [[nodiscard]] Metrics metrics() const override { return value_.metrics().value(); }
  [[nodiscard]] std::mutex* mutex() const override { return &mutex_; }
};

std::unique_ptr<SharedSender> start_sender(const Font& font, const py::dict& given) {
  Options options(given);
  const SenderOptions chosen = {options.texts("modes"), options.flag("widths_only")};
  const py::object held = options.take("statement");
  const py::bytes statement = held.is_none() ? py::bytes() : bytes_of(held, "the statement");
  options.finish();
  const Bytes bytes = view_of(statement);
  const OtherThreadsRun others;
  return std::make_unique<SharedSender>(Sender::start(font.metrics(), chosen, bytes).value());
}

py::bytes message_for(SharedSender& sender, const py::object& text) {
  const std::string_view utf8 = text_of(text, "the text");
  return to_python(sender.use([&](Sender& own) { return own.message_for(utf8); }));
}

std::unique_ptr<SharedReceiver> start_receiver(const py::dict& given) {
  Options options(given);
  const Limits limits = options.limits();
  options.finish();
  return std::make_unique<SharedReceiver>(Receiver(limits));
}

void feed_receiver(SharedReceiver& receiver, const py::object& data) {
  const py::bytes kept = bytes_of(data, "the data");
  const Bytes bytes = view_of(kept);
  receiver.use([&](Receiver& own) { return own.feed(bytes); });
}

std::string missing(SharedReceiver& receiver, const py::object& text) {
  const std::string_view utf8 = text_of(text, "the text");
  return receiver.use([&](const Receiver& own) { return own.missing(utf8); });
}

}  // namespace

void add_sessions(py::module_& module) {
  py::class_<SharedSender>(module, "Sender", py::module_local())
      .def(py::init(&start_sender), py::keep_alive<1, 2>())  // The sender reads the font's bytes.
      .def("message_for", message_for);
  py::class_<SharedReceiver, Measurer>(module, "Receiver", py::module_local(),
                                       py::multiple_inheritance())
      .def(py::init(&start_receiver))
      .def("feed", feed_receiver)
      .def("missing", missing)
      .def("finish", [](SharedReceiver& own) { own.use(std::mem_fn(&Receiver::finish)); })
      .def(
          "statement",
          [](SharedReceiver& own) { return to_python(own.use(std::mem_fn(&Receiver::statement))); })
      .def("to_bytes", [](SharedReceiver& own) {
        return to_python(own.use(std::mem_fn(&Receiver::to_bytes)));
      });
}

}  // namespace bindings::python
