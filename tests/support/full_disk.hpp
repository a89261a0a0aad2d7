// Makes writes fail as they would on a full disk.
#pragma once

#include <sys/resource.h>

#include <csignal>

namespace telar::test {

/// While it lives, no file grows past so many bytes, in this process or in those it starts.
class FullDisk {
 public:
  explicit FullDisk(rlim_t bytes = 2000) {
    getrlimit(RLIMIT_FSIZE, &usual_);
    const rlimit tight{bytes, usual_.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tight);
  }
  ~FullDisk() { setrlimit(RLIMIT_FSIZE, &usual_); }
  FullDisk(const FullDisk&) = delete;
  FullDisk& operator=(const FullDisk&) = delete;

 private:
  rlimit usual_{};
};

}  // namespace telar::test
