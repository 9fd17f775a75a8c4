\\ Refinement from prime factorizations, without any gcd of the inputs. A piece is a pair of an
\\ ideal or integer over one prime and its exponents in the inputs. The minimal base joins the
\\ pieces whose exponents are proportional.

\\ The pieces, joined and sorted by `size`.
join_pieces(pieces, power, multiply, size) =
{
  my(joined = Map(), g, part, old);
  foreach ([P | P <- pieces, P[2] != 0], P,
    g = content(P[2]);
    part = power(P[1], g);
    mapput(joined, P[2] / g, if (mapisdefined(joined, P[2] / g, &old), multiply(old, part), part)));
  vecsort([[mapget(joined, key), key] | key <- Vec(joined)], P -> size(P[1]));
}

exponent_fields(base, inputs) =
{
  [["exponents", vector(inputs, i, [apply(json_count, [j - 1, base[j][2][i]])
                                    | j <- [1 .. #base], base[j][2][i]])],
   ["totals", [json_count(vecsum(P[2])) | P <- base]]];
}

op_refine_integers(numbers) =
{
  my(base);
  foreach (numbers, n, if (n == 0, refuse("zero", "an input is zero")));
  base = join_pieces([[p, [valuation(n, p) | n <- numbers]] | p <- prime_divisors(numbers)],
                     (n, e) -> n^e, (m, n) -> m * n, n -> n);
  concat([["base", [P[1] | P <- base]]], exponent_fields(base, #numbers));
}

\\ One prime ideal lies over a prime p of the conductor, so at most one base element does, and the
\\ primary parts of the inputs must be its powers. Their indices then tell the exponents, and a
\\ Bezout relation among those tells the element. Returns [the piece], or [] if there is none.
singular_piece(D, p, ideals) =
{
  my(e = [valuation(matdet(M), p) | M <- ideals], parts, bezout_row, Q = matid(2));
  parts = vector(#e, i, module_sum(ideals[i], p^e[i] * matid(2)));
  foreach (parts, M, if (!is_invertible(D, M), return([])));
  e /= content(e);
  bezout_row = mathnf(Mat(e), 1)[2][, #e];
  for (i = 1, #e, Q = module_product(D, Q, module_power(D, parts[i], bezout_row[i])));
  if (!is_integral(Q), return([]));
  for (i = 1, #e, if (module_power(D, Q, e[i]) != parts[i], return([])));
  [[Q, e]];
}

ideal_size(D, M) = concat(matdet(M), write_ideal(D, M));

op_refine(D, list) =
{
  my(ideals = read_ideals(D, list), under = support(ideals), E = D, pieces = [], base);
  foreach (under, p,
    while (divides_conductor(E, p) && #singular_piece(E, p, ideals) == 0,
      ideals = [extend(E, M, E / p^2) | M <- ideals];
      E /= p^2));
  foreach (under, p,
    pieces = concat(pieces,
      if (divides_conductor(E, p), singular_piece(E, p, ideals), regular_primes(E, p, ideals))));
  base = join_pieces(pieces, (M, e) -> module_power(E, M, e), (A, B) -> module_product(E, A, B),
                     M -> ideal_size(E, M));
  concat([["D", E], ["lift", sqrtint(D / E)], ["base", [write_ideal(E, P[1]) | P <- base]]],
         exponent_fields(base, #list));
}
