using Heatworth.Words;

namespace Heatworth.Formulas;

/// <summary>A publication that equations follow.</summary>
/// <param name="Name">The few words that it is cited by.</param>
/// <param name="Reference">In full, for a list of sources.</param>
internal sealed record Paper(Phrase Name, Phrase Reference)
{
    public Phrase Mention => Name with { Meaning = this };

    public Phrase Cite(string equations) => Mention + new Phrase($", eq. {equations}", $", wzór {equations}");
}
