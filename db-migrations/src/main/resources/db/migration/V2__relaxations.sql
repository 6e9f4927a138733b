-- Whether integer marks are ignored, and how many such variables an optimum left fractional (null if not counted).
alter table problem add column relaxed boolean default false not null;
alter table solve add column fractional integer;

update problem set relaxed = true where notices like '%"The LP relaxation is solved, %';
