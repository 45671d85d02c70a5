using Heatworth.Inputs.Fields;
using Heatworth.Problems;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Finance;

/// <summary>Aid that covers several sources and measures of a variant.</summary>
internal static class GrantKeys
{
    public static readonly Field GrantShare = new(
        "share",
        One(Share with { Example = "40%" }),
        new("share of the cost", "udział w kosztach"),
        new(
            "The cost is the outlay without VAT or renewals, before any subsidy.",
            "Koszty to nakłady bez VAT i odtworzenia, przed dotacjami do źródeł."
        )
    )
    {
        IsRequired = true,
    };

    public static readonly Field Covers = new(
        "covers",
        new ListShape(new TextShape("pump")),
        new("what it covers", "co obejmuje"),
        new("Names of sources and measures. By default all.", "Nazwy źródeł i usprawnień. Domyślnie wszystkie.")
    );

    public static readonly Field CostCap = new(
        "cost_cap",
        One(Money),
        new("highest eligible cost", "limit kosztów kwalifikowanych"),
        new("The share is of no more than this.", "Udział liczy się najwyżej od tej kwoty.")
    );

    public static readonly Field Year = new(
        "year",
        One(Whole(new("a year of the study", "rok analizy"), "1", 0, Limits.Years)),
        new("year received", "rok wypłaty"),
        new("By default that of the last outlay covered.", "Domyślnie rok ostatnich objętych nakładów.")
    );

    public static readonly Field AfterGrants = new(
        "after_grants",
        ChoiceShape.Flag,
        new("counted after other aid", "liczone po innych dotacjach"),
        new(
            "As for a tax relief: the cost is the outlay with VAT, less subsidies and the grants listed before.",
            "Jak przy uldze podatkowej: koszty to nakłady z VAT, bez dotacji i wymienionych wcześniej dofinansowań."
        )
    )
    {
        Default = "false",
    };

    public static readonly Field Grants = new(
        "grants",
        new NamedShape(new GroupShape(FinanceKeys.Title, GrantShare, Covers, CostCap, FinanceKeys.SubsidyCap, Year, AfterGrants)),
        new("grants and reliefs", "dofinansowania i ulgi"),
        new(
            "Each under a name of your own. Whether the owner is eligible is not checked.",
            "Każde pod własną nazwą. Program nie sprawdza, czy inwestor spełnia warunki."
        )
    );
}
