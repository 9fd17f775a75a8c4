\\ Responses, refusals, and the bounds past which a request is "unsupported".
\\ An operation returns its response as a vector of [key, value].

\\ An integer becomes a decimal string, and a t_STR is taken as JSON text.
json(v) =
{
  if (type(v) == "t_STR", return(v));
  if (type(v) == "t_INT", return(Str("\"", v, "\"")));
  Str("[", strjoin(apply(json, Vec(v)), ","), "]");
}

json_object(fields) = Str("{", strjoin([Str("\"", f[1], "\":", json(f[2])) | f <- fields], ","), "}");
json_truth(v) = if (v, "true", "false");
json_count(n) = Str(n);

refuse(code, message) = error(code, message);

\\ An error of PARI's own is passed on under its name, so that it counts as a failure.
error_fields(e) =
{
  my(cause = [errname(e), "an error in PARI"]);
  if (errname(e) == "e_USER", cause = component(e, 1));
  if (errname(e) == "e_STACK", cause = ["unsupported", "PARI's stack is full"]);
  [["error", Str("{\"code\":\"", cause[1], "\",\"message\":\"", cause[2], "\"}")]];
}

respond(operation) = setrand(1); print(iferr(json_object(operation()), e, json_object(error_fields(e))));

require_below(n, bits) = if (abs(n) >> bits, refuse("unsupported", Str("a number passes 2^", bits)));

\\ For what walks a cycle of forms.
require_short_cycles(D) = if (D > 0, require_below(D, 44));

\\ The primes of a vector of non-zero integers, ascending.
prime_divisors(numbers) =
{
  my(found = []);
  foreach (numbers, n,
    foreach (found, p, n /= p^valuation(n, p));
    foreach (factor(abs(n), 2^16)[, 1], q,
      if (!ispseudoprime(q), require_below(q, 136));
      found = setunion(found, factor(q)[, 1]~)));
  found;
}

is_discriminant(D) = type(D) == "t_INT" && D % 4 < 2 && !issquare(D);
require_discriminant(D) = if (!is_discriminant(D), refuse("bad_discriminant", "no discriminant"));
