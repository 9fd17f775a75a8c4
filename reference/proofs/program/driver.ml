(* The command line of proved-qrefine: one reply for each line of JSON. Not proved. *)

let error code message =
  [ ("error", `Assoc [ ("code", `String code); ("message", `String message) ]) ]

let rec repeats_a_key = function
  | `Assoc fields ->
      let keys, values = List.split fields in
      List.compare_lengths (List.sort_uniq compare keys) keys <> 0 || List.exists repeats_a_key values
  | `List items -> List.exists repeats_a_key items
  | _ -> false

let respond reply line =
  match Yojson.Safe.from_string line with
  | exception Yojson.Json_error message -> error "syntax" message
  | json when repeats_a_key json -> error "syntax" "a key stands twice"
  | json -> (
      let id = match json with `Assoc f -> List.filter (fun (key, _) -> key = "id") f | _ -> [] in
      try id @ reply json with Reading.Refused (code, message) -> id @ error code message)

(* Returns the exit status that qrefine check has for these replies. *)
let rec serve reply status =
  match input_line stdin with
  | exception End_of_file -> status
  | line when String.trim line = "" -> serve reply status
  | line ->
      let fields = respond reply line in
      print_endline (Yojson.Safe.to_string (`Assoc fields));
      let has key = List.mem_assoc key fields in
      serve reply (max status (if has "error" then 2 else if has "reason" then 1 else 0))

let () =
  match Sys.argv with
  | [| _ |] -> ignore (serve Answers.answer 0)
  | [| _; "check" |] -> exit (serve Verdicts.verdict 0)
  | [| _; "--operations" |] ->
      print_endline (String.concat "," ("refine" :: List.map fst Answers.on_ideals))
  | _ ->
      prerr_endline "usage: proved-qrefine [check | --operations] < LINES";
      exit 2
