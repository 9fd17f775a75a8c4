\\ Ideals of any order as Z-modules, by GP's quadratic numbers and Hermite forms alone.
\\ A module is the matrix of a basis in the coordinates (1, w), for w = quadgen(D).

root_of(D) = 2 * quadgen(D) - D % 2;

read_element(D, e) =
{
  if (type(e) == "t_INT", return(e));
  if (e[3] == 0, refuse("zero", "a denominator is zero"));
  (e[1] + e[2] * root_of(D)) / e[3];
}

write_element(D, e) =
{
  my(v = [real(e) + imag(e) * (D % 2) / 2, imag(e) / 2, 1]);
  v * denominator(v);
}

rational_hnf(M) = my(d = denominator(M)); mathnf(d * M) / d;
span(elements) = rational_hnf(matconcat([[real(e), imag(e)]~ | e <- elements]));
basis(D, M) = [1, quadgen(D)] * M;

read_ideal(D, t) =
{
  my([m, a, b] = t);
  require_discriminant(D);
  if (m == 0, refuse("zero", "the zero ideal"));
  if (m < 0 || a <= 0 || (b^2 - D) % (4 * a), refuse("bad_ideal", "no ideal"));
  span(m * [a, (b + root_of(D)) / 2]);
}

read_ideals(D, list) = require_discriminant(D); [read_ideal(D, t) | t <- list];
write_ideal(D, M) = my(m = M[2, 2]); [m, M[1, 1] / m, 2 * M[1, 2] / m + D % 2];

is_integral(M) = denominator(M) == 1;
module_sum(A, B) = rational_hnf(concat(A, B));
module_product(D, A, B) = span(concat([e * basis(D, B) | e <- basis(D, A)]));
dual(M) = (M^-1)~;
intersection(A, B) = rational_hnf(dual(module_sum(dual(A), dual(B))));

\\ (A : B), the elements that multiply B into A.
colon(D, A, B) =
{
  my([u, v] = basis(D, B));
  intersection(span(basis(D, A) / u), span(basis(D, A) / v));
}

is_invertible(D, M) = module_product(D, M, colon(D, matid(2), M)) == matid(2);

module_power(D, M, e) =
{
  my(half);
  if (e < 0, return(module_power(D, colon(D, matid(2), M), -e)));
  if (e == 0, return(matid(2)));
  half = module_power(D, M, e \ 2);
  module_product(D, half, if (e % 2, module_product(D, half, M), half));
}

\\ The ideal that M generates in the over-order of discriminant E.
extend(D, M, E) =
{
  my(moved = [read_element(E, [v[1], v[2] * sqrtint(D / E), v[3]])
              | v <- [write_element(D, e) | e <- basis(D, M)]]);
  module_product(E, span(moved), matid(2));
}
