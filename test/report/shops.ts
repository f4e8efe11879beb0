// Two shops as their planners keep them. Monday is 4 January 2027.

/** A line: 14 orders, one shift. The fourth is due on a Saturday. */
export const JOINERY = [
  ["Order", "Customer", "Saw (h)", "Planer (h)", "Assembly (h)", "Sander (h)", "Spray booth (h)", "Due"],
  ["Oak staircase with winder treads", "Hartley & Daughters", 4, 3, 6, 3, 4, "2027-01-12"],
  ["Sash windows, front elevation x6", "Mill Lane Surgery", 3, 2, 4, 2, 5, "2027-01-08"],
  ["Door linings x9", "Northgate Builders", 1.5, 1, 1, 1, 2, "2027-01-05"],
  ["Kitchen island in walnut", "Okafor", 2, 2, 5, 4, 6, "2027-01-09"],
  ["Reception desk, curved front", "Bright Dental", 3, 1.5, 6, 3, 5, "2027-01-11"],
  ["Alcove bookcases, pair", "Lindqvist", 2, 1, 3, 2, 4, "2027-01-07"],
  ["Garden gate in iroko", "St Anne's School", 1, 1, 2, 1, null, "2027-01-06"],
  ["Fire doors FD30 x12", "Northgate Builders", 3, 2, 3, 2, 6, "2027-01-08"],
  ["Window boards x14", "Northgate Builders", 1, 1.5, null, 1, 2, "2027-01-06"],
  ["Fitted wardrobe, master bedroom", "Castellanos", 4, 2, 5, 3, 6, "2027-01-11"],
  ["Shop front, hardwood frame", "Corner Bakery", 3, 3, 4, 2, 4, "2027-01-11"],
  ["Dining table for ten, ash", "Whitcombe", 2, 3, 3, 4, 3, "2027-01-15"],
  ["Bar top and back shelving", "The Plough Inn", 2, 2, 3, 3, 5, "2027-01-12"],
  ["Skirting and architrave, 80 m", "Hartley & Daughters", 2, 3, null, 1, 3, "2027-01-07"],
];

/** A workshop: times in seconds a piece, and two cutters. */
export const PRINT_SHOP = [
  [
    "Job",
    "Customer",
    "Product",
    "Quantity",
    "Press (s)",
    "Cutter (s) ×2",
    "Folder (s)",
    "Packing (s)",
    "Due",
  ],
  ["P-2401", "Town Museum", "Spring programme", 5000, 2, 4, 3, 1, "2027-01-06"],
  ["P-2402", "Corner Bakery", "Price lists", 1500, 2, 3, null, 1, "2027-01-04"],
  ["P-2403", "Riverside Lettings", "Folded brochure", 8000, 1.5, 4, 3, 0.5, "2027-01-06"],
  ["P-2404", "St Anne's School", "Prospectus", 1200, 8, 9, 10, 2, "2027-01-05"],
  ["P-2405", "The Plough Inn", "Menus", 400, 6, 12, 8, 3, "2027-01-05"],
  ["P-2406", "County Council", "Recycling leaflet", 20000, 0.5, 2, 1, 0.25, "2027-01-07"],
  ["P-2407", "Bright Dental", "Appointment cards", 6000, 0.5, 5, null, 0.5, "2027-01-05"],
  ["P-2408", "Harbour Festival", "Posters A2", 800, 9, 6, null, 4, "2027-01-06"],
];

export const ONE_SHIFT = { start: "2027-01-04 08:00", shifts: "08:00-12:00, 12:30-16:30" };
