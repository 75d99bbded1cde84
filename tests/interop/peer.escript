#!/usr/bin/env escript
%% Erlang/OTP's ASN.1 compiler as an independent peer. It runs in the folder that erlang_peer.py made.
%%   recode FILE...   decodes each TYPE-*.* and writes its DER to FILE.erlang
%%   invent COUNT     writes that many random values of each type to TYPE-erlang-N.der
%%   time FILE        prints the best seconds to decode and to encode a resource
-mode(compile).

main(["compile" | Options]) ->
    ok = asn1ct:compile("Fonts.set.asn", [ber | [list_to_atom(O) || O <- Options]]);
main(["recode" | Files]) ->
    [begin
         {ok, Bytes} = file:read_file(File),
         Type = type(hd(string:split(File, "-"))),
         {ok, Value} = 'Fonts':decode(Type, Bytes),
         write(File ++ ".erlang", Type, Value)
     end || File <- Files];
main(["invent", Count]) ->
    rand:seed(exsss, 9541),
    [write(Name ++ "-erlang-" ++ integer_to_list(N) ++ ".der", type(Name), invent(type(Name)))
     || Name <- ["resource", "reference", "name"], N <- lists:seq(1, list_to_integer(Count))];
main(["time", File]) ->
    {ok, Bytes} = file:read_file(File),
    {ok, Value} = 'Fonts':decode('Font-Resource', Bytes),
    {ok, Bytes} = 'Fonts':encode('Font-Resource', Value),
    Best = fun(Work) -> lists:min([element(1, timer:tc(Work)) || _ <- lists:seq(1, 5)]) / 1.0e6 end,
    io:format("~f ~f~n", [Best(fun() -> 'Fonts':decode('Font-Resource', Bytes) end),
                          Best(fun() -> 'Fonts':encode('Font-Resource', Value) end)]).

type("resource") -> 'Font-Resource';
type("reference") -> 'Font-Attribute-Set';
type("name") -> 'Structured-Name'.

write(File, Type, Value) ->
    {ok, Der} = 'Fonts':encode(Type, Value),
    ok = file:write_file(File, Der).

%% Random values from the compiler's own reading of the modules. asn1ct:value/2 fills in every
%% optional field, which here gives values of gigabytes.
invent(Type) ->
    {ok, Table} = ets:file2tab("Fonts.asn1db"),
    put(table, Table),
    put(budget, 300),
    Value = named(Type),
    ets:delete(Table),
    Value.

named(Name) ->
    [{_, {typedef, _, _, _, Spec}}] = ets:lookup(get(table), Name),
    value(Name, Spec).

spend() -> put(budget, get(budget) - 1) > 0.
pick(List) -> lists:nth(rand:uniform(length(List)), List).
some(Make) -> [Make() || _ <- lists:seq(2, rand:uniform(4)), spend()].

value(Name, Spec) ->
    case element(3, Spec) of
        {'Externaltypereference', _, _, Other} -> named(Other);
        {List, Item} when List == 'SET OF'; List == 'SEQUENCE OF' -> some(fun() -> value(Name, Item) end);
        {'CHOICE', Members} -> M = pick(Members), {element(3, M), value(Name, element(4, M))};
        Record when element(1, Record) == 'SET'; element(1, Record) == 'SEQUENCE' ->
            list_to_tuple([Name | [member(M) || M <- element(tuple_size(Record), Record)]]);
        Integer when Integer == 'INTEGER'; element(1, Integer) == 'INTEGER' -> integer(element(4, Spec));
        'BOOLEAN' -> pick([true, false]);
        'OBJECT IDENTIFIER' -> {rand:uniform(2), rand:uniform(39), rand:uniform(1 bsl 70)};
        'UTCTime' -> pick(["910915120000Z", "491231235959Z"]);
        'OCTET STRING' -> rand:bytes(rand:uniform(200) - 1);
        {'BIT STRING', _} -> Size = rand:uniform(30), <<(rand:uniform(1 bsl 30)):Size>>;
        Open when Open == 'ANY'; Open == 'ASN1_OPEN_TYPE' -> <<16#30, 3, 2, 1, (rand:uniform(127))>>;
        _String -> [pick("0123456789") || _ <- lists:seq(2, rand:uniform(20))]
    end.

member(M) ->
    case element(5, M) == mandatory orelse (rand:uniform(3) > 1 andalso spend()) of
        true -> value(element(3, M), element(4, M));
        false when element(5, M) == 'OPTIONAL' -> asn1_NOVALUE;
        false -> asn1_DEFAULT
    end.

integer(Constraints) ->
    {Low, High} = proplists:get_value('ValueRange', Constraints, {-1000, 1000}),
    pick([Low, High, Low + rand:uniform(High - Low), min(High, rand:uniform(300))]).
