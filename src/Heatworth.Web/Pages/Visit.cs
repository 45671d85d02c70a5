using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Web.Pages;

internal enum Screen
{
    Start,
    Questions,
    Study,
}

/// <summary>What a page was asked for. It goes with the HTML, so that the live page starts where the first answer left off.</summary>
internal sealed record Visit(Screen Screen, string? StudyId, Language Language, string Query);
