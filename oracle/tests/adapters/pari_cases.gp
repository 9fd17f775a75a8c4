\\ Prints cases that are too large for the reference engine, one a line: a request, and what PARI
\\ finds. `rounds` is set by the caller.

setrand(1996);

random_discriminant(bound) =
{
  my(D = 1);
  while (issquare(D), D = (-1)^random(2) * 4 * random(bound) + random(2));
  D * [1, 1, 1, 2, 3, 12][random(6) + 1]^2;
}

split_prime(D, bits) = my(p); until (kronecker(D, p) == 1, p = randomprime(2^bits)); p;
principal_form(D) = Qfb(1, D % 2, (D % 2 - D) / 4);

\\ The number of orbits: with the flag 3, qfbsolve lists all solutions up to units of norm 1.
print_order_equation() =
{
  my(D = random_discriminant(10^(1 + random(6))), w = quadgen(D), n);
  n = norm(prod(i = 1, 3, random(2^12) + 1 + random(3) * w)) * [1, 1, -1, 4, 36][random(5) + 1];
  printf("{\"op\":\"norm_equation\",\"D\":%d,\"n\":%d,\"count\":%d}\n", D, n,
         #qfbsolve(principal_form(D), n, 3));
}

print_field_equation() =
{
  my(D = random_discriminant(2^(4 + random(50))), n);
  n = split_prime(D, 20 + random(100)) * [1, -1, 2, 9, split_prime(D, 24)][random(5) + 1];
  printf("{\"op\":\"norm_equation\",\"field\":true,\"D\":%d,\"n\":%d,\"count\":%d}\n", D, n,
         type(qfsolve(matdiagonal([1, -D, -n]))) == "t_COL");
}

\\ The norms and exponents of the primes of (m), for an m that avoids the conductor.
print_factorization() =
{
  my(D = random_discriminant(2^40), nf = nfinit(quadpoly(D)), m, primes);
  until (gcd(m, nf.index) == 1, m = (random(2^50) + 1) * randomprime(2^100));
  primes = idealfactor(nf, m);
  printf("{\"op\":\"factor\",\"D\":%d,\"ideal\":[%d,1,%d],\"norms\":%s}\n", D, m, D % 2,
         Str(vecsort([[idealnorm(nf, row[1]), row[2]] | row <- Vec(primes~)])));
}

for (round = 1, rounds, print_order_equation(); print_field_equation(); print_factorization());
