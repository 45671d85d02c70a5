namespace Heatworth.Web.Controls;

/// <summary>SVG paths in a square of 16 by 16.</summary>
internal static class Icons
{
    public const string Undo = "M6 3 2.5 6.5 6 10M3 6.5h6.5a3.5 3.5 0 0 1 0 7H7";
    public const string Redo = "m10 3 3.5 3.5L10 10m3-3.5H6.5a3.5 3.5 0 0 0 0 7H9";
    public const string Rename = "m2.5 13.5.7-3L11 2.7 13.3 5l-7.8 7.8zM9.5 4.2l2.3 2.3";
    public const string Copy = "M5.5 5.5h8v8h-8zM3 10.5h-.5v-8h8V3";
    public const string Up = "M8 13V3M4 7l4-4 4 4";
    public const string Remove = "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9";
    public const string Close = "m3.5 3.5 9 9m0-9-9 9";
    public const string Back = "M10 3 5 8l5 5";
    public const string Next = "m6 3 5 5-5 5";
}
