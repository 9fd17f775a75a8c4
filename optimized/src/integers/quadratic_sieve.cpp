// The sieve runs in a child process, because it is not fit to run in the host's. That of FLINT 2.9
// reseeds rand(), and keeps its relations in the working directory under a name that depends on
// the process alone, so that two threads would share the file. That of FLINT 3 makes a file of its
// own in /tmp. Both end the process if they cannot write.

#include "integers/quadratic_sieve.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cassert>
#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <string>

#include "integers/flint_integer.hpp"

#include <flint/fmpz_factor.h>
#include <flint/qsieve.h>

namespace qrefine::optimized {
namespace {

using SievedLimbs = std::array<mp_limb_t, longest_sieved / 64 + 1>;

[[noreturn]] void sieve_in_child(const Integer& n, const std::string& folder,
                                 SievedLimbs& divisor) {
  const rlimit seconds{300, 300};  // Many times what the longest numbers take.
  if (chdir(folder.c_str()) == 0) {
    setrlimit(RLIMIT_CPU, &seconds);
    flint_set_num_workers(0);  // The host's pool of threads does not exist here.
    fmpz_factor_t found;
    fmpz_factor_init(found);
    qsieve_factor(found, FlintInteger(n));
    if (found->num > 0) {
      fmpz_get_ui_array(divisor.data(), std::ssize(divisor), found->p);
    }
  }
  _exit(0);
}

}  // namespace

Integer divisor_by_sieve(const Integer& n) {
  assert(bit_count(n) > 64 && bit_count(n) <= longest_sieved);
  std::error_code error;
  std::string folder = std::filesystem::temp_directory_path(error) / "qrefine-XXXXXX";
  if (error || mkdtemp(folder.data()) == nullptr) {
    return 1;
  }
  Integer found;
  void* const shared =
      mmap(nullptr, sizeof(SievedLimbs), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (shared != MAP_FAILED) {  // NOLINT(performance-no-int-to-ptr): the system's macro.
    SievedLimbs& divisor = *static_cast<SievedLimbs*>(shared);
    const pid_t child = fork();
    if (child == 0) {
      sieve_in_child(n, folder, divisor);
    }
    while (child > 0 && waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
    }
    mpz_import(raw(found), divisor.size(), -1, sizeof(mp_limb_t), 0, 0, divisor.data());
    munmap(shared, sizeof(SievedLimbs));
  }
  std::filesystem::remove_all(folder, error);
  return gcd(n, found);
}

}  // namespace qrefine::optimized
