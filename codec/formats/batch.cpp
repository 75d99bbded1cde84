#include "fontwire/batch.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <map>
#include <thread>

#include "base/raise.hpp"
#include "fontwire/input.hpp"
#include "formats/common/driver.hpp"

namespace fontwire {
namespace {

using namespace detail;
namespace fs = std::filesystem;

std::vector<Conversion> plan(const std::vector<fs::path>& inputs, const fs::path& folder,
                             const std::string& extension) {
  std::vector<Conversion> all;
  std::map<fs::path, const fs::path*> sources;
  for (const fs::path& input : inputs) {
    const fs::path name = (is_named_gzip(input) ? input.stem() : input).stem();
    const fs::path output = folder / (name.string() + extension);
    if (const auto [other, fresh] = sources.emplace(output, &input); !fresh) {
      raise(ErrorKind::usage, "'" + other->second->string() + "' and '" + input.string() +
                                  "' would both be written as '" + output.string() + "'");
    }
    all.push_back({input, output});
  }
  return all;
}

void convert(Conversion& job, const BatchOptions& options, WriteOptions write) {
  const auto keep_note = [&job](const Note& note) { job.notes.push_back(note); };
  job.status = guarded([&] {
    ReadOptions read = options.read;
    read.on_note = keep_note;
    read.on_progress = nullptr;
    Document document = Input::open(job.input, read)->document().value();
    if (options.compact) compact_for(document, write, is_named_gzip(job.output)).value();
    write.on_note = keep_note;
    const Result<void> saved = save_document(job.output, owner_of(document), write);
    job.output_failed = !saved && saved.error().kind == ErrorKind::io;
    saved.value();
  });
}

/// Runs tasks in their order on several threads. Its end waits for those that have been begun.
class Workers {
 public:
  Workers(std::vector<std::packaged_task<void()>> tasks, std::size_t count)
      : tasks_(std::move(tasks)) {
    const auto work = [this](const std::stop_token& stop) {
      while (!stop.stop_requested() && run_next()) {
      }
    };
    try {
      while (threads_.size() < std::min(count, tasks_.size())) threads_.emplace_back(work);
    } catch (const std::system_error&) {
      // Fewer will do, and so will none.
    }
  }
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers() {
    for (std::jthread& thread : threads_) thread.request_stop();
  }

  /// For each task's result in turn.
  void await(std::future<void>& result) {
    if (threads_.empty()) run_next();
    result.get();
  }

 private:
  bool run_next() {
    const std::size_t index = next_++;
    if (index < tasks_.size()) tasks_[index]();
    return index < tasks_.size();
  }

  std::vector<std::packaged_task<void()>> tasks_;
  std::atomic<std::size_t> next_ = 0;
  std::vector<std::jthread> threads_;
};

}  // namespace

Result<void> convert_files(const std::vector<fs::path>& inputs, const fs::path& folder,
                           const BatchOptions& options,
                           const std::function<bool(const Conversion&)>& on_done) {
  return guarded([&] {
    std::optional<WriteOptions> write = format_for_file("font" + options.extension);
    if (!write)
      raise(ErrorKind::usage, "'" + options.extension + "' is not the extension of a format");
    write->encoding.dialect = options.dialect;
    write->lossy = options.lossy;
    std::vector<Conversion> jobs = plan(inputs, folder, options.extension);
    std::error_code failure;
    if (!folder.empty()) fs::create_directories(folder, failure);
    if (failure) raise(ErrorKind::io, "cannot make the folder: " + failure.message());

    std::vector<std::packaged_task<void()>> tasks;
    std::vector<std::future<void>> results;
    for (Conversion& job : jobs) {
      tasks.emplace_back([&job, &options, own = *write] { convert(job, options, own); });
      results.push_back(tasks.back().get_future());
    }
    const unsigned cores = std::max(std::thread::hardware_concurrency(), 1U);
    Workers workers(std::move(tasks), options.threads == 0 ? cores : options.threads);
    for (std::size_t i = 0; i < jobs.size(); ++i) {
      workers.await(results[i]);
      if (on_done && !on_done(jobs[i])) break;
    }
  });
}

}  // namespace fontwire
