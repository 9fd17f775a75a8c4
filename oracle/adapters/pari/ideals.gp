\\ The operations on ideals: by PARI's ideal arithmetic in a maximal order, and else on modules.

\\ in_field(nf, ideals) if the order is maximal, and otherwise on_modules(ideals).
compute_ideal(D, ideals, in_field, on_modules) =
{
  my(nf);
  if (!is_known_maximal(D), return(on_modules(ideals)));
  nf = nfinit(field_polynomial(D));
  from_field_ideal(D, nf, in_field(nf, [to_field_ideal(D, nf, M) | M <- ideals]));
}

ideal_sum(D, ideals) =
  compute_ideal(D, ideals, (nf, v) -> fold((A, B) -> idealadd(nf, A, B), v), v -> fold(module_sum, v));

ideal_fields(D, M) = [["ideal", write_ideal(D, M)]];

op_sum(D, list) =
{
  if (#list == 0, refuse("zero", "an empty sum"));
  ideal_fields(D, ideal_sum(D, read_ideals(D, list)));
}

op_ideal(D, generators) =
{
  my(principal);
  require_discriminant(D);
  principal = [span(e * basis(D, matid(2))) | e <- [read_element(D, g) | g <- generators], e != 0];
  if (#principal == 0, refuse("zero", "the zero ideal"));
  foreach (principal, M, if (!is_integral(M), refuse("not_in_order", "a generator is outside")));
  ideal_fields(D, ideal_sum(D, principal));
}

op_product(D, list) =
{
  ideal_fields(D, compute_ideal(D, concat([matid(2)], read_ideals(D, list)),
    (nf, v) -> fold((A, B) -> idealmul(nf, A, B), v),
    v -> fold((A, B) -> module_product(D, A, B), v)));
}

op_quotient(D, list) =
{
  my(pair = read_ideals(D, list), Q);
  if (!is_invertible(D, pair[2]), refuse("not_invertible", "the divisor is not invertible"));
  Q = compute_ideal(D, pair, (nf, v) -> idealdiv(nf, v[1], v[2]), v -> colon(D, v[1], v[2]));
  if (!is_integral(Q), refuse("not_divisible", "the divisor does not contain the dividend"));
  ideal_fields(D, Q);
}

op_contains(D, list) =
{
  my(pair = read_ideals(D, list));
  [["contains", json_truth(ideal_sum(D, pair) == pair[1])]];
}

op_conjugate(D, t) =
{
  ideal_fields(D, compute_ideal(D, [read_ideal(D, t)],
    (nf, v) -> nfgaloisapply(nf, D % 2 - 'y, v[1]), v -> span(conj(basis(D, v[1])))));
}

op_power(D, t, e) =
{
  my(M = read_ideal(D, t));
  if (e < 0, refuse("syntax", "a negative exponent"));
  if (M == matid(2), return(ideal_fields(D, M)));
  require_below(e * exponent(M[1, 1]), 22);
  ideal_fields(D, compute_ideal(D, [M], (nf, v) -> idealpow(nf, v[1], e), v -> module_power(D, v[1], e)));
}

op_norm(D, t) =
{
  my(M = read_ideal(D, t), nf, n);
  if (is_known_maximal(D),
    nf = nfinit(field_polynomial(D));
    n = idealnorm(nf, to_field_ideal(D, nf, M)),
    n = matdet(M) / matdet(colon(D, M, M)));
  [["index", matdet(M)], ["norm", n]];
}

op_invertible(D, t) =
{
  my(M = read_ideal(D, t));
  [["invertible", json_truth(is_invertible(D, M))], ["multiplier_ring", D * matdet(colon(D, M, M))^2]];
}

op_lift(D, t, E) =
{
  my(M = read_ideal(D, t));
  require_discriminant(E);
  if (D % E || !issquare(D / E), refuse("not_an_overorder", "no over-order"));
  ideal_fields(E, extend(D, M, E));
}

op_factor(D, t) =
{
  my(M = read_ideal(D, t), found = List());
  foreach (support([M]), p,
    if (divides_conductor(D, p), refuse("unsupported", "the ideal meets the conductor"));
    foreach (regular_primes(D, p, [M]), P,
      if (P[2][1], listput(found, [write_ideal(D, P[1]), json_count(P[2][1])]))));
  [["primes", found]];
}
