\\ Forms, units and norm equations, by PARI's own functions for any discriminant.
\\ A form is a vector here, since PARI has no negative definite ones.

form_discriminant(f) = my(D = f[2]^2 - 4 * f[1] * f[3]); require_discriminant(D); D;
to_qfb(f) = Qfb(f[1], f[2], f[3]);
from_qfb(q) = Vec(q)[1 .. 3];
form_of(D, t) = Qfb(t[2], t[3], (t[3]^2 - D) / (4 * t[2]));
norm_form(D) = form_of(D, [1, 1, D % 2]);

\\ [the reduced form, its matrix].
reduction(f) =
{
  my(s = if (form_discriminant(f) < 0, sign(f[1]), 1), [q, M] = qfbredsl2(to_qfb(s * f)));
  [s * from_qfb(q), M];
}

op_reduce(f) = my([g, M] = reduction(f)); [["form", g], ["matrix", write_matrix(M)]];

\\ qfbcomp is for primitive forms. Others are multiplied as modules.
composition(f, g) =
{
  my(D = form_discriminant(f), s = sign(f[1] * g[1]), t = [[1, abs(e[1]), e[2]] | e <- [f, g]], h);
  if (form_discriminant(g) != D, refuse("bad_discriminant", "the discriminants differ"));
  if (content(f) * content(g) > 1,
    h = form_of(D, write_ideal(D, module_product(D, read_ideal(D, t[1]), read_ideal(D, t[2])))),
    if (D > 0, return(from_qfb(qfbcomp(to_qfb(f), to_qfb(g)))));
    h = qfbcomp(form_of(D, t[1]), form_of(D, t[2])));
  h = from_qfb(h);
  reduction([s * h[1], h[2], s * h[3]])[1];
}

op_compose(forms) = [["form", if (#forms == 1, reduction(forms[1])[1], fold(composition, forms))]];

\\ qfbpow, around its faults on indefinite forms that docs/peers.md lists.
qfb_power(q, e) =
{
  if (e < 0, return(qfb_power(qfbpow(q, -1), -e)));
  if (e < 2^62 || q.disc < 0, return(qfbpow(q, e)));
  qfbcomp(qfbpow(qfb_power(q, e >> 62), 2^62), qfbpow(q, e % 2^62));
}

\\ An imprimitive form is a multiple of a primitive one, and so are its powers.
op_form_power(f, e) =
{
  my(s = if (form_discriminant(f) < 0, sign(f[1]), 1), g = content(f), h);
  if (g > 1 && e <= 0, refuse("not_invertible", "the form is not primitive"));
  h = g * from_qfb(qfb_power(to_qfb([s * f[1], f[2], s * f[3]] / g), e));
  s = s^(e % 2);
  [["form", reduction([s * h[1], h[2], s * h[3]])[1]]];
}

op_prime_form(D, p) =
{
  require_discriminant(D);
  if (!ispseudoprime(p), refuse("not_prime", "p is not a prime"));
  if (kronecker(D, p) < 0, return([["exists", "false"]]));
  [["exists", "true"], ["form", from_qfb(qfbprimeform(D, p))]];
}

op_represent(f, n) =
{
  my(D = form_discriminant(f), g = content(f) * if (D < 0, sign(f[1]), 1));
  if (n == 0, refuse("zero", "n is 0"));
  if (n % g, return([["solutions", []]]));
  require_short_cycles(D);
  addprimes(prime_divisors([n]));
  my(all = qfbsolve(to_qfb(f / g), n / g, 3));
  removeprimes(addprimes());
  [["solutions", all]];
}

\\ A matrix from one primitive indefinite form to another, or 0. Its first column is a proper
\\ representation of g's first coefficient, and that fixes the middle one modulo 2a.
indefinite_equivalence(f, g) =
{
  my(u, v, M, t);
  foreach (qfbsolve(to_qfb(f), g[1], 1), s,
    [u, v] = gcdext(s[1], s[2]);
    M = [s[1], -v; s[2], u];
    t = (g[2] - (M~ * [2 * f[1], f[2]; f[2], 2 * f[3]] * M)[1, 2]) / (2 * g[1]);
    if (type(t) == "t_INT", return(M * [1, t; 0, 1])));
  0;
}

op_equivalent(forms) =
{
  my([f, A] = reduction(forms[1]), [g, B] = reduction(forms[2]), D = form_discriminant(f), M = 0);
  if (f == g, M = matid(2),
      D > 0 && D == form_discriminant(g) && content(f) == content(g),
        require_short_cycles(D);
        M = indefinite_equivalence(f / content(f), g / content(g)));
  if (M == 0, return([["equivalent", "false"]]));
  [["equivalent", "true"], ["matrix", write_matrix(A * M / B)]];
}

\\ A generator, or 0. Asked for a generator of an ideal that has none, PARI can fill its stack.
generator_by_field(D, M) =
{
  my(bnf = bnfinit(field_polynomial(D), 1), A = to_field_ideal(D, bnf, M));
  if (bnfisprincipal(bnf, A, 0) == 0, from_field(D, bnf, bnfisprincipal(bnf, A, 3)[2]), 0);
}

\\ An element generates an ideal that holds it if its norm is the index, up to sign.
generator_by_form(D, t) =
{
  my(f = form_of(D, t), s);
  if (content(from_qfb(f)) > 1, return(0));
  foreach ([1, -1], n,
    s = qfbsolve(f, n);
    if (#s, return(t[1] * (s[1] * t[2] + s[2] * (t[3] + root_of(D)) / 2))));
  0;
}

op_principal(D, t) =
{
  my(M = read_ideal(D, t), g);
  require_short_cycles(D);
  g = if (abs(D) < 2^44 && isfundamental(D), generator_by_field(D, M), generator_by_form(D, t));
  if (g == 0, return([["principal", "false"]]));
  [["principal", "true"], ["generator", write_element(D, g)]];
}

op_units(D) =
{
  require_discriminant(D);
  if (D < 0, return([["torsion", json_count(qfminim([2, D % 2; D % 2, (D % 2 - D) / 2], 2, 0, 2)[1])]]));
  require_short_cycles(D);
  [["torsion", json_count(2)], ["fundamental", write_element(D, quadunit(D))]];
}

field_solutions(D, n) =
{
  my(s);
  addprimes(prime_divisors([D, n]));
  s = qfsolve(matdiagonal([1, -D, -n]));
  removeprimes(addprimes());
  if (type(s) == "t_INT", [], [write_element(D, read_element(D, s))]);
}

op_norm_equation(D, n, in_field = 0) =
{
  require_discriminant(D);
  if (n == 0, return([["solutions", [[0, 0, 1]]]]));
  if (in_field, return([["solutions", field_solutions(D, n)]]));
  require_short_cycles(D);
  addprimes(prime_divisors([n]));
  my(all = qfbsolve(norm_form(D), n, 3));
  removeprimes(addprimes());
  [["solutions", [write_element(D, s[1] + s[2] * quadgen(D)) | s <- all]]];
}
