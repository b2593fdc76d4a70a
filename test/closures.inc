/* Problems, powers, and their closures as Macaulay2 1.21 gives them. */
/* Several points, one of them not rational */
{"field 7 vars x,y order global ideal (x^2+1)^2*x^2,y^2", 1,
  "y^2,x^3y+xy,x^6+2x^4+x^2"},
/* Points that are not rational, at p = 2 */
{"field 2 vars x,y order global ideal (x^2+x+1)^3,(y+x)^2", 2,
  "x^4+y^4,x^3y^4+x^2y^5+xy^6+y^7+x^3y^2+x^2y^3+xy^4+y^5+x^3+x^2y+xy^2+y^3,x^2y^6+y^8+x^2y^5+y^7+x^2y^3"
  "+y^5+x^2y+y^3+x^2+y^2,xy^10+y^11+xy^9+y^10+xy^8+y^9+xy^6+y^7+xy^5+y^6+xy^4+y^5+xy^2+y^3+xy+y^2+x+y,y"
  "^12+y^10+y^6+y^2+1"},
/* A singular surface */
{"field 3 vars x,y,z order local relations x^2+y^3+z^4 ideal y,z^2", 2,
  "y^2,xy,x^2,yz^2,xz^2"},
/* A reduced point that is singular */
{"field 101 vars x,y,z order global relations x^2+y^5+z^5 ideal x,y,z", 2,
  "x,z^2,yz,y^2"},
/* A curve with two branches */
{"field 5 vars x,y order local relations y^2-x^4-x^5 ideal y-x^2+x^3", 1,
  "xy+y^2,x^2+2y^2-y"},
/* Not a complete intersection */
{"field 101 vars x,y,z order local relations y^2-x*z,x^3-y*z,z^2-x^2*y ideal y", 1,
  "z,y,x^2"},
/* Degenerate in all coordinates */
{"field 32003 vars x,y order local ideal (x^3-y^2)^2,x^7", 1,
  "y^5,xy^4,x^4y^2+16001xy^4,x^5y-x^2y^3,x^6-2x^3y^2+y^4"},
/* The largest prime: this is (x^2, (y + 2 x)^2), and Macaulay2 has no such field */
{"field 2147483647 vars x,y order global ideal x^2+2147483646*(y+2x)^2,(y+2x)^2", 1, "x^2,xy,y^2"},
/* Homogeneous, with an embedded point in the closure */
{"field 101 vars x,y,z order global ideal x^2*y+y^2*z,y^3+x*z^2,z^2*y", 1,
  "yz^2,xz^2,y^2z,xyz,y^3,xy^2,x^2y"},
/* A line and an embedded point, not homogeneous */
{"field 7 vars x,y,z order global ideal y^2+z^3,x*z^2+y*z,x^2*y+y*z^2", 1,
  "z^3+y^2,xz^2+yz,y^2z-y^2,xyz+y^2,x^2y+yz^2"},
/* The same, locally and squared */
{"field 7 vars x,y,z order local ideal y^2+z^3,x*z^2+y*z,x^2*y+y*z^2", 2,
  "xy^4+y^5+xy^2z^2+y^3z^2,x^2y^3-y^5-2xy^2z^2-2y^3z^2,z^6+2y^2z^3+y^4,yz^5+x^2y^3-2xy^2z^2+y^3z^2-y^3z"
  ",xz^5+xy^2z^2+yz^4+y^3z,y^2z^4+y^4z-y^2z^3-y^4,xyz^4+xy^3z+y^2z^3+y^4,x^2z^4+2xyz^3+y^2z^2,x^2yz^3+2"
  "xy^2z^2+y^3z,x^2y^2z^2+2xy^3z+y^4,x^3yz^2+x^2y^2z-xy^3z-y^4,x^3y^2z+xy^2z^3+x^2y^3+y^3z^2,x^4y^2+y^2"
  "z^4+3xy^3z-2y^4"},
/* In a ring that is not normal */
{"field 2 vars x,y,z order local relations x^2*z+y^2 ideal x*z,x^2+y*z", 1,
  "yz,xz,y^2,xy,x^2"},
/* A common factor */
{"field 5 vars x,y order global ideal (x+y^2+1)*(x^2-y^3)^2,(x+y^2+1)*x^5", 1,
  "x^5y^2+x^6+x^5,y^8-2x^2y^5+xy^6+x^4y^2-2x^3y^3+y^6+x^5-2x^2y^3+x^4,x^2y^6-x^4y^3+x^3y^4-x^5y+x^2y^4-"
  "x^4y,x^3y^5+x^4y^3+x^3y^3,x^4y^4-x^6+x^4y^2-x^5"},
/* A generator that is a coordinate */
{"field 3 vars x,y,z order local ideal z+x*y,(x^2-y^3)^2,x^5", 2,
  "x^2y^2-xyz+z^2,xyz^3+z^4,x^3yz^2+x^2z^3,x^4yz+xy^3z^2+x^3z^2+y^2z^3,x^2z^5,x^6y+x^5z,x^5z^3,x^6z^2+y"
  "^4z^4-xz^5,xy^7+y^6z+x^5y+x^4z+xy^2z^2+yz^3,y^6z^3+x^4z^3+yz^5,x^8z+x^3z^4,x^9-x^4z^3-yz^5,y^8z^2+x^"
  "7z,x^10,y^12-y^7z^2+x^8+x^3z^3"},
/* Not closed along a line, where the closure turns with z */
{"field 101 vars x,y,z order global ideal (x-z^2*y)^2,y^3*(z+1),x^2*y^2", 1,
  "x^3-x^2y,y^3z+y^3,xy^2z+xy^2,x^2y^2,y^2z^4-2xyz^2+x^2"},
/* Embedded points that are not rational */
{"field 7 vars x,y,z order global ideal x^3,y^3,x*y*(z^2+1)+x^2*y", 1,
  "y^3,xy^2,x^2y,x^3,xyz^2+xy"},
/* The same at p = 2, and a power */
{"field 2 vars x,y,z order global ideal x^2+y^3,y^3*z,x*y*(z^2+z+1)", 2,
  "x^4,x^2y^3,x^3y^2,x^3yz^2+x^3yz+x^3y,y^6,xy^5,xy^4z^2+xy^4z+xy^4,x^2y^2z^4+x^2y^2z^2+x^2y^2"},
/* Zeros on a hyperbola, which misses the fibre x = 0 */
{"field 3 vars x,y,z order global ideal (x*y-1)^2,z^3,z^2*(x+1)", 1,
  "z^3,yz^2+z^2,xz^2+z^2,x^2yz+xyz-xz-z,x^2y^2+xy+1"},
/* Zeros on a plane, with an embedded curve */
{"field 5 vars x,y,z,w order global ideal x^3,y^3,x*y*(z-w^2)+x^2*y*w", 1,
  "y^3,xy^2,x^2y,x^3,xyw^2-xyz"},
/* Zeros on a curve that is not separable over x */
{"field 2 vars x,y,z order global ideal (y^2+x)^2,z^2*(y+1),z^3", 1,
  "z^3,yz^2+z^2,xz^2+z^2,y^3z+xyz+y^2z+xz,y^4+x^2"},
/* A fibre whose closure is smaller than its neighbours' */
{"field 3 vars x,y,z order local ideal x^2+z*x*y,z*x*y+y^3,x*y^2", 1,
  "xyz+x^2,x^2z,y^3-x^2,xy^2"},
/* A line on a singular surface */
{"field 5 vars x,y,z order global relations x*y-z^3 ideal x^2+z^2*y,z^3,x*z*(y+1)", 1,
  "xz,xy,x^2,yz^2"},
