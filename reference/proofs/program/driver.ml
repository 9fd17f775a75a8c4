(* Answers protocol requests with the functions extracted into Model. This file is not proved:
   it reads and writes JSON, checks the hypotheses of the theorems, and sorts a base. *)

exception Refused of string * string

let refuse code message = raise (Refused (code, message))

(* Reading *)

let optional name = function
  | `Assoc fields -> List.assoc_opt name fields
  | _ -> refuse "syntax" "a request is a JSON object"

let field name request =
  match optional name request with
  | Some value -> value
  | None -> refuse "syntax" ("the field " ^ name ^ " is missing")

let is_decimal text =
  let start = if String.starts_with ~prefix:"-" text then 1 else 0 in
  let digits = String.sub text start (String.length text - start) in
  digits <> "" && String.for_all (fun c -> '0' <= c && c <= '9') digits

let integer = function
  | `Int n -> Z.of_int n
  | (`Intlit text | `String text) when is_decimal text -> Z.of_string text
  | _ -> refuse "syntax" "expected an integer"

let list read = function
  | `List items -> List.map read items
  | _ -> refuse "syntax" "expected a list"

let three_integers json =
  match list integer json with
  | [ x; y; z ] -> (x, y, z)
  | _ -> refuse "syntax" "expected three integers"

let discriminant json =
  let d = integer json in
  if Model.is_discriminant d then d else refuse "bad_discriminant" "a square, or 2 or 3 mod 4"

let ideal d json =
  let m, a, b = three_integers json in
  match Model.read_ideal d m a b with
  | Some t -> t
  | None -> refuse "bad_ideal" "an ideal needs m, a > 0 and 4a dividing b^2 - D"

let point d json =
  let x, y, z =
    match json with `List _ -> three_integers json | _ -> (integer json, Z.zero, Z.one)
  in
  if Z.equal z Z.zero then refuse "zero" "a denominator is 0";
  match Model.point_of d x y z with
  | Some p -> p
  | None -> refuse "not_in_order" "a generator lies outside the order"

let one_ideal d request = ideal d (field "ideal" request)
let ideals d request = list (ideal d) (field "ideals" request)

let two_ideals d request =
  match ideals d request with [ s; t ] -> (s, t) | _ -> refuse "syntax" "expected two ideals"

(* Writing *)

let number n = `String (Z.to_string n)
let triple (t : Model.triple) = `List [ number t.m_of; number t.a_of; number t.b_of ]
let an_ideal t = [ ("ideal", triple t) ]
let rec int_of_nat total = function Model.O -> total | Model.S n -> int_of_nat (total + 1) n
let rec nat_of_int n = if n = 0 then Model.O else Model.S (nat_of_int (n - 1))
let count n = `Int (int_of_nat 0 n)

let factorization write inputs (state : Model.state) =
  let key ({ factor = t; _ } : Model.entry) = [ Model.index t; t.m_of; t.a_of; t.b_of ] in
  let base = List.sort (fun x y -> List.compare Z.compare (key x) (key y)) state.entries in
  let row input _ =
    let cell position x =
      match Model.exponent_in (nat_of_int input) x with
      | Model.O -> []
      | e -> [ `List [ `Int position; count e ] ]
    in
    `List (List.concat (List.mapi cell base))
  in
  [ ("base", `List (List.map write base));
    ("exponents", `List (List.mapi row inputs));
    ("totals", `List (List.map (fun x -> count (Model.exponent x)) base)) ]

(* The operations *)

let index_in d above =
  match Model.index_in d above with
  | Some index -> index
  | None -> refuse "not_an_overorder" "D is not a square times the new discriminant"

let is_invertible d t = Z.equal (Model.content d t) Z.one

let refine_integers json =
  let inputs = list (fun n -> Z.abs (integer n)) json in
  if List.exists (Z.equal Z.zero) inputs then refuse "zero" "0 has no factorization";
  factorization (fun x -> number (Model.integer_of x)) inputs (Model.refine_integers inputs)

let refine d request =
  let inputs = ideals d request in
  let state = Model.refine d inputs in
  ("D", number state.disc)
  :: ("lift", number (index_in d state.disc))
  :: factorization (fun x -> triple x.factor) inputs state

let generated d request =
  let points = list (point d) (field "generators" request) in
  if List.for_all (fun (x, y) -> Z.equal x Z.zero && Z.equal y Z.zero) points then
    refuse "zero" "the generators give the zero ideal";
  an_ideal (Model.generated d points)

let sum d request =
  match ideals d request with
  | [] -> refuse "zero" "an empty sum is the zero ideal"
  | first :: rest -> an_ideal (List.fold_left Model.sum first rest)

let product d request =
  an_ideal (List.fold_left (Model.product d) (Model.unit_ideal d) (ideals d request))

let quotient d request =
  let s, t = two_ideals d request in
  if not (is_invertible d t) then refuse "not_invertible" "the divisor is not invertible";
  if not (Model.contains t s) then refuse "not_divisible" "the divisor does not contain the dividend";
  an_ideal (Model.quotient d s t)

let contains d request =
  let s, t = two_ideals d request in
  [ ("contains", `Bool (Model.contains s t)) ]

let conjugate d request = an_ideal (Model.conjugate (one_ideal d request))

let power d request =
  let t = one_ideal d request and e = integer (field "exponent" request) in
  if Z.sign e < 0 then refuse "syntax" "expected an exponent of 0 or more";
  if Z.(geq (e * of_int (log2 (t.m_of * t.a_of))) (shift_left one 24)) then
    refuse "limit" "the power would have numbers of more than 2^24 bits";
  an_ideal (Model.power d t e)

let norm d request =
  let t = one_ideal d request in
  [ ("index", number (Model.index t)); ("norm", number (Model.norm d t)) ]

let invertible d request =
  let t = one_ideal d request in
  [ ("invertible", `Bool (is_invertible d t));
    ("multiplier_ring", number (Model.multiplier_discriminant d t)) ]

let lift d request =
  let t = one_ideal d request in
  an_ideal (Model.lift d (index_in d (discriminant (field "to" request))) t)

let operations =
  [ ("refine", refine); ("ideal", generated); ("sum", sum); ("product", product);
    ("quotient", quotient); ("contains", contains); ("conjugate", conjugate); ("power", power);
    ("norm", norm); ("invertible", invertible); ("lift", lift) ]

let answer request =
  match (field "op" request, optional "integers" request) with
  | `String "refine", Some integers -> refine_integers integers
  | `String name, _ -> (
      match List.assoc_opt name operations with
      | Some operation -> operation (discriminant (field "D" request)) request
      | None -> refuse "unsupported" ("the proofs do not cover " ^ name))
  | _ -> refuse "syntax" "op is not a string"

let error code message =
  [ ("error", `Assoc [ ("code", `String code); ("message", `String message) ]) ]

let respond line =
  match Yojson.Safe.from_string line with
  | exception Yojson.Json_error message -> error "syntax" message
  | request -> (
      let id = match request with `Assoc f -> List.filter (fun (key, _) -> key = "id") f | _ -> [] in
      try id @ answer request with Refused (code, message) -> id @ error code message)

let rec serve () =
  match input_line stdin with
  | exception End_of_file -> ()
  | line ->
      if String.trim line <> "" then print_endline (Yojson.Safe.to_string (`Assoc (respond line)));
      serve ()

let () =
  match Sys.argv with
  | [| _ |] -> serve ()
  | [| _; "--operations" |] -> print_endline (String.concat "," (List.map fst operations))
  | _ ->
      prerr_endline "usage: proved-qrefine [--operations] < REQUESTS";
      exit 2
