#include "conform/supervisor.hpp"

#include <dirent.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <fstream>
#include <sstream>
#include <system_error>
#include <tuple>

#include "conform/quoting.hpp"
#include "qrefine/oracle/error.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): POSIX names no header for it.

namespace qrefine::oracle {
namespace {

std::atomic<int> running_lifeline = -1;
std::atomic<pid_t> running_supervisor = 0;

// The lifeline carries three numbers: the errno of the start from the supervisor, the grace in
// milliseconds to it, and the wait status from it.
void send_number(int socket, int number) { send(socket, &number, sizeof number, MSG_NOSIGNAL); }

std::optional<int> receive_number(int socket) {
  int number = 0;
  ssize_t size = 0;
  do {
    size = recv(socket, &number, sizeof number, MSG_WAITALL);
  } while (size < 0 && errno == EINTR);
  return size == sizeof number ? std::optional(number) : std::nullopt;
}

void reap(pid_t pid) {
  while (waitpid(pid, nullptr, 0) < 0 && errno == EINTR) {
  }
}

/// Returns an errno. The command leads a new process group, with no signal blocked.
int spawn_in_group(pid_t& pid, std::vector<std::string>& command,
                   const std::array<Descriptor, 3>& streams) {
  std::vector<char*> arguments(command.size() + 1, nullptr);
  for (std::size_t i = 0; i < command.size(); ++i) {
    arguments[i] = command[i].data();
  }
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int stream = 0; stream < 3; ++stream) {
    posix_spawn_file_actions_adddup2(&actions, streams[stream].number(), stream);
  }
  sigset_t none;
  sigemptyset(&none);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
  return posix_spawnp(&pid, arguments[0], &actions, &attributes, arguments.data(), environ);
}

/// Kills the children of this process that /proc lists, and tells whether there were any.
bool kill_own_children() {
  DIR* processes = opendir("/proc");
  if (processes == nullptr) {
    return false;
  }
  bool found = false;
  while (const dirent* entry = readdir(processes)) {
    const pid_t pid = std::atoi(entry->d_name);
    std::string status;  // "pid (name) state parent ...", where the name may hold anything.
    if (pid > 0 &&
        std::getline(std::ifstream("/proc/" + std::to_string(pid) + "/stat"), status, '\0')) {
      char state = 0;
      pid_t parent = 0;
      std::istringstream(status.substr(status.rfind(')') + 1)) >> state >> parent;
      found |= parent == getpid() && kill(pid, SIGKILL) == 0;
    }
  }
  closedir(processes);
  return found;
}

/// Leaves the command unreaped, so that the number of its group cannot pass to a stranger.
bool ends_within(pid_t pid, int milliseconds, int lifeline) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::milliseconds(milliseconds);
  for (pollfd cut{lifeline, POLLIN, 0};;) {
    siginfo_t info{};
    waitid(P_PID, pid, &info, WEXITED | WNOHANG | WNOWAIT);
    if (info.si_pid != 0 || std::chrono::steady_clock::now() >= deadline || poll(&cut, 1, 1) > 0) {
      return info.si_pid != 0;
    }
  }
}

[[noreturn]] void supervise(std::vector<std::string>& command, std::array<Descriptor, 3> streams,
                            int lifeline) noexcept {
  setsid();  // Out of reach of signals sent to this program's group.
  std::signal(SIGCHLD, SIG_DFL);
#ifdef __linux__
  prctl(PR_SET_CHILD_SUBREAPER, 1);  // The command's orphans become children of the supervisor.
#endif
  pid_t pid = 0;
  const int error = spawn_in_group(pid, command, streams);
  streams = {};
  send_number(lifeline, error);
  if (error == 0) {
    const bool ended = ends_within(pid, receive_number(lifeline).value_or(0), lifeline);
    kill(-pid, SIGKILL);
    kill(pid, SIGKILL);
    int status = 0;
    waitpid(pid, &status, 0);
    for (pid_t orphan = 0; orphan >= 0;) {
      orphan = waitpid(-1, nullptr, WNOHANG);
      if (orphan == 0) {
        orphan = kill_own_children() ? wait(nullptr) : -1;
      }
    }
    if (ended) {
      send_number(lifeline, status);
    }
  }
  _exit(0);
}

void stop_supervisor_and_die(int signal) {
  if (const pid_t supervisor = running_supervisor; supervisor > 0) {
    shutdown(running_lifeline, SHUT_WR);
    reap(supervisor);
  }
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

Supervisor::Supervisor(std::vector<std::string> command) {
  std::array<Descriptor, 3> streams;
  Descriptor far_end;
  std::tie(streams[0], input) = Descriptor::pipe();
  std::tie(output, streams[1]) = Descriptor::pipe();
  std::tie(errors, streams[2]) = Descriptor::pipe();
  std::tie(lifeline_, far_end) = Descriptor::socket_pair();

  // The supervisor is born with every signal blocked, and stays so.
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  pid_ = fork();
  const int fork_error = errno;
  if (pid_ == 0) {
    for (Descriptor* near_end : {&input, &output, &errors, &lifeline_}) {
      near_end->close();
    }
    supervise(command, std::move(streams), far_end.number());
  }
  running_lifeline = lifeline_.number();
  running_supervisor = pid_;
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  if (pid_ < 0) {
    throw std::system_error(fork_error, std::generic_category(), "cannot start a process");
  }

  far_end.close();
  if (const int error = receive_number(lifeline_.number()).value_or(ECHILD); error != 0) {
    stop({});
    throw Error("syntax", "cannot run " + shell_word(command[0]) + ": " + std::strerror(error));
  }
  for (const Descriptor* near_end : {&input, &output, &errors}) {
    near_end->never_block();
  }
}

std::optional<int> Supervisor::stop(std::chrono::milliseconds grace,
                                    const std::function<void(Descriptor&)>& drain) {
  if (pid_ <= 0) {
    return std::nullopt;
  }
  if (grace.count() > 0) {
    input.close();
  }
  send_number(lifeline_.number(), static_cast<int>(grace.count()));
  for (bool has_ended = !drain; !has_ended;) {
    std::array<pollfd, 3> ends{{{lifeline_.number(), POLLIN, 0},
                                {output.number(), POLLIN, 0},
                                {errors.number(), POLLIN, 0}}};
    has_ended = poll(ends.data(), ends.size(), -1) < 0 ? errno != EINTR : ends[0].revents != 0;
    if (ends[1].revents != 0) {
      drain(output);
    }
    if (ends[2].revents != 0) {
      drain(errors);
    }
  }
  const std::optional<int> status = receive_number(lifeline_.number());
  running_supervisor = 0;
  reap(std::exchange(pid_, 0));
  return status;
}

void stop_supervisor_on_signals() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(signal, stop_supervisor_and_die) == SIG_IGN) {
      std::signal(signal, SIG_IGN);  // As under nohup.
    }
  }
}

}  // namespace qrefine::oracle
