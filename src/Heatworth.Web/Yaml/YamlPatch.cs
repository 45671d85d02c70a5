using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Web.Yaml;

/// <summary>
/// Changes a study's text until it reads as a wanted tree, one splice at a time, so that comments, order and spelling stay.
/// The text is read again after each splice, so what comes out is known to say what was wanted.
/// </summary>
internal sealed class YamlPatch
{
    private const int MostSplices = 2000;
    private readonly Splices splices;
    private readonly bool spellsOut;

    private YamlPatch(string text, bool spellsOut) => (splices, this.spellsOut) = (new(text), spellsOut);

    /// <exception cref="InputException">The text is not YAML, or cannot be changed safely.</exception>
    public static string Apply(string text, MapNode wanted)
    {
        var present = YamlTree.Parse(text, "");
        // The second way is for a change that takes away what an alias refers to.
        return Rewrite(text, wanted, spellsOut: false)
            ?? (Rewrite(text, present, spellsOut: true) is { } plain ? Rewrite(plain, wanted, spellsOut: false) : null)
            ?? throw new InputException(
                new Place(""),
                new Phrase(
                    "the form cannot make this change in the study as it is laid out, and has changed nothing; make it in the YAML view",
                    "formularz nie może wprowadzić tej zmiany przy takim układzie analizy i niczego nie zmienił; wprowadź ją w widoku YAML"
                )
            );
    }

    /// <param name="spellsOut">Every alias is replaced by what it stands for.</param>
    private static string? Rewrite(string text, Node wanted, bool spellsOut)
    {
        try
        {
            for (var i = 0; i < MostSplices; i++)
            {
                var present = YamlTree.Parse(text, "");
                if (
                    (!spellsOut && Nodes.Same(present, wanted))
                    || new YamlPatch(text, spellsOut).Next(null, new(0, null, 0, Written.In(text)), present, wanted) is not { } splice
                )
                {
                    return Nodes.Same(present, wanted, inOrder: false) ? text : null;
                }

                text = splice.Into(text);
            }
        }
        catch (InputException)
        {
            return null;
        }

        return null;
    }

    private Splice? Next(Written? parent, Member member, Node present, Node wanted) =>
        (member.Value, present, wanted) switch
        {
            _ when Nodes.Same(present, wanted) && !(spellsOut && member.Value.HasAlias) => null,
            ({ Kind: WrittenKind.Map } map, MapNode from, MapNode { Pairs.Count: > 0 } to) when map.Members.Any(own => own.Key != "<<") =>
                InMap(map, from, to),
            ({ Kind: WrittenKind.List, Members.Count: > 0 } list, ListNode from, ListNode { Items.Count: > 0 } to)
                when !splices.IsAssumed(member) => InList(list, from.Items, to.Items),
            _ => parent is null ? splices.ReplaceRoot(member.Value, wanted) : splices.Replace(parent, member, wanted),
        };

    private Splice? InMap(Written map, MapNode present, MapNode wanted)
    {
        Member[] own = [.. map.Members.Where(member => member.Key != "<<")];
        Pair[] merged = [.. present.Pairs.SkipLast(own.Length)],
            written = [.. present.Pairs.TakeLast(own.Length)];
        if (
            map.Members.FirstOrDefault(member => member.Key == "<<") is { } merge
            && (spellsOut || merged.Any(pair => wanted.Find(pair.Key) is null))
        )
        {
            return splices.Remove(map, merge);
        }

        List<int> missing = [.. Enumerable.Range(0, wanted.Pairs.Count)];
        int Take(Pair pair) =>
            missing.FirstOrDefault(i => wanted.Pairs[i].Key == pair.Key, -1) is var found && missing.Remove(found) ? found : -1;
        var places = Array.ConvertAll(written, Take);
        missing.RemoveAll(i => merged.Any(pair => pair.Key == wanted.Pairs[i].Key && Nodes.Same(pair.Value, wanted.Pairs[i].Value)));
        int[] all = [.. Enumerable.Range(0, own.Length)],
            gone = [.. all.Where(i => places[i] < 0)];
        if (missing is [var place, ..])
        {
            var (added, before) = (
                wanted.Pairs[place],
                all.Where(i => places[i] >= 0 && places[i] < place).Select(i => own[i]).LastOrDefault()
            );
            return gone.Where(i => Nodes.Same(written[i].Value, added.Value))
                .Select(i => splices.Rename(own[i], added.Key))
                .FirstOrDefault()
                ?? splices.Insert(map, before, added.Key, added.Value);
        }

        return gone.Select(i => splices.Remove(map, own[i]))
            .Concat(
                all.Skip(1).Where(i => merged.Length == 0 && places[i - 1] > places[i]).Select(i => splices.Swap(map, own[i - 1], own[i]))
            )
            .Concat(all.Select(i => Next(map, own[i], written[i].Value, wanted.Pairs[places[i]].Value)))
            .FirstOrDefault(splice => splice is not null);
    }

    private Splice? InList(Written list, IReadOnlyList<Node> present, IReadOnlyList<Node> wanted)
    {
        var alike = present.Zip(wanted).TakeWhile(pair => Nodes.Same(pair.First, pair.Second)).Count();
        return present.Count < wanted.Count ? splices.Insert(list, list.Members.ElementAtOrDefault(alike - 1), null, wanted[alike])
            : present.Count > wanted.Count ? splices.Remove(list, list.Members[alike])
            : list.Members.Select((member, i) => Next(list, member, present[i], wanted[i])).FirstOrDefault(splice => splice is not null);
    }
}
