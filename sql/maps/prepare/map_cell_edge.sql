-- The south or west edge of the cell that holds a position; the position itself if cells have no size.
create macro internal.map_cell_edge(degrees, side) as
case when side = 0 then degrees else round(floor(round(degrees / side, 9)) * side, 9) + 0 end;
