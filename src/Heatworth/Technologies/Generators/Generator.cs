using Heatworth.Words;
using static Heatworth.Technologies.TechnologyKeys;

namespace Heatworth.Technologies.Generators;

/// <summary>A power plant of a yearly study.</summary>
internal sealed record Generator : Production
{
    public static readonly TechnologyType Type = new("generator", [TechnologyKeys.Carrier, .. OfOutput, Efficiency, .. OfConversion], Bind);

    private static Generator Bind(TechnologyReader reader)
    {
        if (reader.Hourly is not null)
        {
            reader.Entry.Type.Refuse(
                Phrase.WithKeys(
                    "is generator, which gives no heat to meet the demand; write chp or pv, or appraise it in a study without demand",
                    "to `generator`, który nie daje ciepła na pokrycie zapotrzebowania; "
                        + "wpisz `chp` lub pv albo oceń go w analizie bez `demand`"
                )
            );
        }

        return reader.WithOutput(
            new Generator { Conversion = reader.OptionalConversion() },
            reader.Entry[TechnologyKeys.Capacity].Optional
        );
    }
}
