"""What the subcommands for numbers and forms write for a person, beyond the manual's examples."""

import subprocess
import unittest


def lines(*arguments: str) -> list[str]:
    done = subprocess.run(["qrefine", *arguments], stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, text=True, check=False)
    return done.stdout.splitlines()


class Subcommands(unittest.TestCase):
    def test_a_printed_factorization_is_true(self) -> None:
        for order, number in [("-4", "-30i"), ("-4", "(3 + 4i)^5"), ("-4", "-3"), ("-3", "21"),
                              ("-8", "6"), ("-36", "37^2"), ("5", "-55"), ("8", "14*sqrt(2)"),
                              ("12", "6*(2 + sqrt(3))^3")]:
            left, right = lines("factor", "-D", order, "--", number)[-1].split(" = ")
            self.assertEqual(lines("equal", "--", left, number), ["true"], number)
            self.assertEqual(lines("equal", "--", right, number), ["true"], right)

    def test_only_a_number_with_principal_primes_is_written_as_a_product(self) -> None:
        for order, operand in ("-4", "<5>"), ("-4", "(5, 1, 0)"), ("-4", "1 + i"), ("-20", "6"):
            for line in lines("factor", "-D", order, operand):
                self.assertIn("prime of norm", line)

    def test_a_form_gives_principal_its_discriminant(self) -> None:
        for form in "Qfb(2, 2, 3)", "qfb(2,2,3)":
            self.assertEqual(lines("principal", form), ["not principal"])
        self.assertIn("-D is needed", lines("principal", "1,2,2")[0])


if __name__ == "__main__":
    unittest.main()
