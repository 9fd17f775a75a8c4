(* Judges a response to a request. A refinement is judged by Model.check, and any other response by
   comparing it with the proved answer. Not proved: the reading, and so the reasons malformed,
   refused and not_refused. *)

open Reading

let reason_name : Model.reason -> string = function
  | NotAnOverorder -> "not_an_overorder"
  | NotAnIdeal -> "not_an_ideal"
  | TrivialElement -> "trivial_element"
  | NotInvertible -> "not_invertible"
  | NotCoprime -> "not_coprime"
  | WrongProduct -> "wrong_product"
  | OrderNotMinimal -> "order_not_minimal"
  | BaseNotMinimal -> "base_not_minimal"

(* A row of pairs [position, exponent], with the zeros written out. *)
let dense width json =
  let row = Array.make width None in
  let enter = function
    | [ at; e ] when Z.sign at >= 0 && Z.lt at (Z.of_int width) && row.(Z.to_int at) = None ->
        row.(Z.to_int at) <- Some e
    | _ -> refuse "syntax" "expected pairs with distinct positions in the base"
  in
  List.iter enter (list (list integer) json);
  List.map (Option.value ~default:Z.zero) (Array.to_list row)

let exponents inputs base response =
  let width = List.length base in
  ( Option.map (sized (List.length inputs) (dense width)) (optional "exponents" response),
    Option.map (sized width integer) (optional "totals" response) )

let refinement problem response =
  Option.map reason_name
    (match problem with
    | Integers ns ->
        let base = list integer (field "base" response) in
        let rows, totals = exponents ns base response in
        Model.check_integers ns base rows totals
    | Ideals (d, inputs) ->
        let claimed_disc = integer (field "D" response) in
        let claimed_lift = Option.map integer (optional "lift" response) in
        let claimed_base = list triple (field "base" response) in
        let claimed_rows, claimed_totals = exponents inputs claimed_base response in
        Model.check d inputs { claimed_disc; claimed_lift; claimed_base; claimed_rows; claimed_totals })

let comparison d truth response =
  let unless same = if same then None else Some "wrong_answer" in
  let fault (name, value) =
    match (value, field name response) with
    | `Bool right, `Bool given -> unless (given = right)
    | `Bool _, _ -> refuse "syntax" "expected true or false"
    | `String _, given -> unless (Z.equal (integer given) (integer value))
    | _, given -> (
        let m, a, b = three_integers given in
        match Model.read_ideal d m a b with
        | Some t -> unless (t = triple value)
        | None -> Some "not_an_ideal")
  in
  List.find_map fault truth

(* Finds every fault of the request, and returns the judge of its responses. *)
let judge_of request =
  match Answers.operation request with
  | "refine" -> refinement (problem request)
  | "reduce" -> refuse "unsupported" "the checker does not cover reduce"
  | name ->
      let truth = Answers.answer request in
      comparison (integer (field (if name = "lift" then "to" else "D") request)) truth

let reason request response =
  let is_refusal = match response with `Assoc _ -> optional "error" response <> None | _ -> false in
  match judge_of request with
  | exception Refused (code, _) when not (List.mem code [ "syntax"; "limit"; "unsupported" ]) ->
      if is_refusal then None else Some "not_refused"
  | _ when is_refusal -> Some "refused"
  | judge -> ( try judge response with Refused _ -> Some "malformed")

let verdict pair =
  let request = field "request" pair in
  match reason request (field "response" pair) with
  | None -> [ ("verdict", `String "accept") ]
  | Some reason -> [ ("verdict", `String "reject"); ("reason", `String reason) ]
