\\ Relations from valuations at prime ideals and from bnfisunit. A lattice is a matrix of columns.

\\ The vectors of length n that the rows map to 0.
integer_kernel(rows, n) = if (#rows && n, matkerint(read_matrix(rows)), matid(n));

\\ The part of the lattice on which a unit is 1. `coordinates` gives, for a vector of the lattice,
\\ the exponents of the fundamental unit and of the root of unity, which has the order w.
trivial_part(lattice, coordinates, w) =
{
  my(values = apply(coordinates, Vec(lattice)), kernel);
  if (#lattice == 0, return(lattice));
  kernel = matkerint(concat(matconcat(values), [0, w]~));
  if (#kernel, lattice * kernel[^(#lattice + 1), ], [;]);
}

require_non_zero(elements) = foreach (elements, e, if (e == 0, refuse("zero", "an element is zero")));

rational_lattices(list) =
{
  my(numbers = [read_element(5, e) | e <- list], under, units);
  require_non_zero(numbers);
  if (imag(numbers) != 0, refuse("syntax", "an irrational element needs a D"));
  numbers = real(numbers);
  under = prime_divisors(concat(apply(numerator, numbers), apply(denominator, numbers)));
  units = integer_kernel([[valuation(n, p) | n <- numbers] | p <- under], #list);
  [units, trivial_part(units, v -> [0, [n < 0 | n <- numbers] * v]~, 2)];
}

field_lattices(D, list) =
{
  my(elements, under, d, f, bnf, rows, units);
  require_discriminant(D);
  elements = [write_element(D, read_element(D, e)) | e <- list];
  require_non_zero([e[1 .. 2] | e <- elements]);
  under = prime_divisors(concat([e[3] | e <- elements], [e[1]^2 - D * e[2]^2 | e <- elements]));
  d = sign(D) * vecprod([p | p <- prime_divisors([D]), valuation(D, p) % 2]);
  require_below(d, 80);
  f = sqrtint(D / d);
  bnf = bnfinit('y^2 - d, 1);
  elements = [nfalgtobasis(bnf, (e[1] + e[2] * f * 'y) / e[3]) | e <- elements];
  rows = [[nfeltval(bnf, e, P) | e <- elements] | p <- under; P <- idealprimedec(bnf, p)];
  units = integer_kernel(rows, #list);
  [units, trivial_part(units, v -> unit_coordinates(bnf, elements, v), bnf.tu[1])];
}

unit_coordinates(bnf, elements, v) =
  Col(lift(bnfisunit(bnf, matrix(#v, 2, i, j, if (j == 1, elements[i], v[i])))), -2);

\\ [the unit relations, the relations].
relation_lattices(list, D) = if (D === "Q", rational_lattices(list), field_lattices(D, list));

\\ mathnf works from the last coordinate, and the protocol's rows from the first.
write_lattice(L) =
{
  if (#L == 0, return([]));
  Vecrev([Vecrev(v) | v <- Vec(mathnf(matconcat([Colrev(v) | v <- Vec(L)])))]);
}

op_relations(list, D = "Q") =
{
  my([units, ones] = relation_lattices(list, D));
  [["unit_relations", write_lattice(units)], ["relations", write_lattice(ones)]];
}

lattice_holds(L, v) = v == 0 || (#L && mathnf(concat(L, v)) == mathnf(L));

op_power_product(list, exponents, D = "Q") =
{
  my([units, ones] = relation_lattices(list, D));
  if (#list != #exponents, refuse("syntax", "the lists differ in length"));
  [["unit", json_truth(lattice_holds(units, exponents~))],
   ["one", json_truth(lattice_holds(ones, exponents~))]];
}
