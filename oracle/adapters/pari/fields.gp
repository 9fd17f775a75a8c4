\\ Between modules and PARI's number fields, which are defined by the minimal polynomial of w.

field_polynomial(D) = minpoly(quadgen(D), 'y);
to_field(e) = real(e) + imag(e) * 'y;
from_field(D, nf, e) = subst(lift(nfbasistoalg(nf, e)), 'y, quadgen(D));

to_field_ideal(D, nf, M) = my([u, v] = apply(to_field, basis(D, M))); idealadd(nf, u, v);
from_field_ideal(D, nf, A) = span([from_field(D, nf, e) | e <- Vec(idealhnf(nf, A))]);

\\ Whether the order is maximal, and small enough to find that out.
is_known_maximal(D) = abs(D) < 2^80 && isfundamental(D);

\\ The prime ideals over p, which must not divide the conductor, each with its exponents in the
\\ ideals. The field is made maximal at p alone, so D is not factored.
regular_primes(D, p, ideals) =
{
  my(nf = nfinit([field_polynomial(D), [p]]));
  [[intersection(from_field_ideal(D, nf, P), matid(2)),
    [vecmin([nfeltval(nf, to_field(e), P) | e <- basis(D, M)]) | M <- ideals]]
   | P <- idealprimedec(nf, p)];
}

divides_conductor(D, p) = is_discriminant(D / p^2);

\\ The primes under the ideals.
support(ideals) = prime_divisors(concat([[1], [M[2, 2] | M <- ideals], [M[1, 1] | M <- ideals]]));
