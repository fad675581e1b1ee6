<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="fa">
  <context>
    <name>textsep</name>
    <message>
      <source>1 is right, 2 false and 3 missed.</source>
      <translation>۱ درست، ۲ نادرست و ۳ جاافتاده است.</translation>
    </message>
    <message>
      <source>1 where the first stage finds background.</source>
      <translation>۱ جایی که مرحله نخست پس‌زمینه می‌یابد.</translation>
    </message>
    <message>
      <source>1 where the first stage finds foreground.</source>
      <translation>۱ جایی که مرحله نخست پیش‌زمینه می‌یابد.</translation>
    </message>
    <message>
      <source>A click needs the preview; show it, and zoom in.</source>
      <translation>کلیک به پیش‌نمایش نیاز دارد؛ آن را نمایش دهید و بزرگ‌نمایی کنید.</translation>
    </message>
    <message>
      <source>A colour picked from a line. Only the nearest ink is traced. Empty means all inks.</source>
      <translation>رنگی که از یک خط برداشته‌اید. تنها نزدیک‌ترین جوهر ترسیم می‌شود. خالی یعنی همه جوهرها.</translation>
    </message>
    <message>
      <source>A contour without a height</source>
      <translation>منحنی بدون ارتفاع</translation>
    </message>
    <message>
      <source>A file from traindctsvm. Empty means the model that comes with textsep.</source>
      <translation>پرونده‌ای از traindctsvm. خالی یعنی مدل همراه textsep.</translation>
    </message>
    <message>
      <source>A file of this page is missing; copy the whole folder.</source>
      <translation>یکی از پرونده‌های این صفحه نیست؛ همه پوشه را رونوشت کنید.</translation>
    </message>
    <message>
      <source>A folder for a straightened picture of each label, and their list.</source>
      <translation>پوشه‌ای برای تصویر صاف‌شده هر برچسب و فهرست آن‌ها.</translation>
    </message>
    <message>
      <source>A folder whose index.html opens in any browser, with no server and no network.</source>
      <translation>پوشه‌ای که index.html آن در هر مرورگری باز می‌شود، بی سرور و بی شبکه.</translation>
    </message>
    <message>
      <source>A folder with a PP-OCR recogniser's inference.onnx and inference.yml, in place of the downloaded one; or with the reader.onnx.gz of training/run, in place of the built-in one.</source>
      <translation>پوشه‌ای دارای inference.onnx و inference.yml یک بازشناس PP-OCR، به‌جای مدل بارگیری‌شده؛ یا دارای reader.onnx.gz ساختهٔ training/run، به‌جای مدل داخلی.</translation>
    </message>
    <message>
      <source>A layer or table of expected names.</source>
      <translation>لایه یا جدولی از نام‌های مورد انتظار.</translation>
    </message>
    <message>
      <source>A line under each label, in the direction of reading.</source>
      <translation>خطی زیر هر برچسب، در جهت خواندن.</translation>
    </message>
    <message>
      <source>A list with one name to a line, a table with a column headed name, or a dump of GeoNames. Readings become the name that fits.</source>
      <translation>فهرستی با یک نام در هر سطر، جدولی با ستونی به عنوان «نام»، یا خروجی GeoNames. هر خوانش به نامی که با آن جور است تبدیل می‌شود.</translation>
    </message>
    <message>
      <source>A loose end</source>
      <translation>یک سر رها</translation>
    </message>
    <message>
      <source>A mask holds 1 in the layer, 0 outside it and 255 where the map has no data. RGBA keeps the map's colours.</source>
      <translation>ماسک درون لایه ۱، بیرون آن ۰ و جایی که نقشه داده ندارد ۲۵۵ است. RGBA رنگ‌های نقشه را نگه می‌دارد.</translation>
    </message>
    <message>
      <source>A model that training/run made from your own scans. Empty means the one that comes with textsep.</source>
      <translation>مدلی که training/run از اسکن‌های خودتان ساخته است. خالی یعنی مدل همراه textsep.</translation>
    </message>
    <message>
      <source>A number that its neighbours contradict</source>
      <translation>عددی که با همسایه‌هایش نمی‌خواند</translation>
    </message>
    <message>
      <source>A page of {path} would be {width} × {height} pixels, past the limit of 2 gigapixels and 100,000 a side; export it as a TIFF.</source>
      <translation>یک صفحه از {path} اندازهٔ {width} × {height} پیکسل خواهد داشت که از حد ۲ گیگاپیکسل و ۱۰۰٬۰۰۰ پیکسل در هر ضلع بیشتر است؛ آن را به صورت TIFF خروجی بگیرید.</translation>
    </message>
    <message>
      <source>A pixel is flat if its 3 × 3 DCT, without DC, sums to less than this, in grey levels. Derived from the noise when empty.</source>
      <translation>پیکسل هموار است اگر مجموع DCT سه‌درسه آن، بدون DC، بر حسب سطح خاکستری از این کمتر باشد. اگر خالی باشد از نوفه به دست می‌آید.</translation>
    </message>
    <message>
      <source>A pixel is right if it lies within this distance of the other raster's pixels.</source>
      <translation>پیکسل درست است اگر تا این فاصله از پیکسل‌های رستر دیگر باشد.</translation>
    </message>
    <message>
      <source>A point for each name, with its sheet, and its longitude and latitude where they are known.</source>
      <translation>یک نقطه برای هر نام، با برگه آن، و طول و عرض جغرافیایی‌اش اگر معلوم باشد.</translation>
    </message>
    <message>
      <source>A point where a line stops short of any other and of the sheet's edge. These are the places to check.</source>
      <translation>نقطه‌ای که خط در آن، پیش از رسیدن به خط دیگر یا لبه برگ، تمام می‌شود. این جاها را باید وارسی کرد.</translation>
    </message>
    <message>
      <source>A polygon around each copy, for FORCE_GRAPHICS or FORCE_TEXT.</source>
      <translation>یک چندضلعی دور هر نمونه، برای FORCE_GRAPHICS یا FORCE_TEXT.</translation>
    </message>
    <message>
      <source>A polygon for each line of text, with its reading.</source>
      <translation>یک چندضلعی برای هر سطر متن، همراه با خوانش آن.</translation>
    </message>
    <message>
      <source>A polygon for each parcel, block or building, with its fill's colour and the reading that stands in it.</source>
      <translation>یک چندضلعی برای هر قطعه، بلوک یا ساختمان، با رنگ زمینه آن و نوشته‌ای که درونش است.</translation>
    </message>
    <message>
      <source>A polygon of {name} has {count} vertices, past the limit of {limit}; simplify it.</source>
      <translation>یکی از چندضلعی‌های {name} دارای {count} رأس است که از حد {limit} بیشتر است؛ آن را ساده کنید.</translation>
    </message>
    <message>
      <source>A polygon, in any CRS, close around one clear copy of each sign.</source>
      <translation>یک چندضلعی، در هر دستگاه مختصاتی، درست دور یک نمونه واضح از هر نماد.</translation>
    </message>
    <message>
      <source>A raster on the same grid that is not 0 where the layer should be. Its nodata is not scored.</source>
      <translation>رستری روی همان شبکه که در جای لایه ناصفر است. پیکسل‌های بدون داده سنجیده نمی‌شوند.</translation>
    </message>
    <message>
      <source>A road that is drawn as two parallel strokes becomes the line between them.</source>
      <translation>راهی که با دو خط موازی کشیده شده، به خط میان آن دو تبدیل می‌شود.</translation>
    </message>
    <message>
      <source>A scanned sheet, an exported map or any other raster layer.</source>
      <translation>برگه اسکن‌شده، نقشه صادرشده یا هر لایه رستری دیگر.</translation>
    </message>
    <message>
      <source>A value of the truth that marks doubtful pixels.</source>
      <translation>مقداری از مرجع که پیکسل‌های مشکوک را نشان می‌دهد.</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>پذیرش</translation>
    </message>
    <message>
      <source>Add a raster layer to the project, or try the sample.</source>
      <translation>یک لایه رستری به پروژه بیفزایید یا نمونه را بیازمایید.</translation>
    </message>
    <message>
      <source>Advanced</source>
      <translation>پیشرفته</translation>
    </message>
    <message>
      <source>All labels</source>
      <translation>همه برچسب‌ها</translation>
    </message>
    <message>
      <source>All like this</source>
      <translation>همه همانندها</translation>
    </message>
    <message>
      <source>All other ink: lines, outlines, symbols and hatching.</source>
      <translation>همه جوهر دیگر: خط‌ها، مرزها، نمادها و هاشور.</translation>
    </message>
    <message>
      <source>All scripts</source>
      <translation>همه دبیره‌ها</translation>
    </message>
    <message>
      <source>All that textsep needs is installed; no restart is needed.</source>
      <translation>هرچه textsep نیاز دارد نصب است؛ راه‌اندازی دوباره لازم نیست.</translation>
    </message>
    <message>
      <source>Also from polygon layers</source>
      <translation>از لایه‌های چندضلعی نیز</translation>
    </message>
    <message>
      <source>Also install ONNX Runtime, which is several times faster</source>
      <translation>نصب ONNX Runtime که چند برابر سریع‌تر است</translation>
    </message>
    <message>
      <source>An example is more than {size} pixels across; draw it close around one sign.</source>
      <translation>پهنای یک نمونه بیش از {size} پیکسل است؛ آن را درست دور یک نماد بکشید.</translation>
    </message>
    <message>
      <source>Another sheet of the series, scanned at the same resolution. Empty means that they lie on the map itself.</source>
      <translation>برگ دیگری از همان مجموعه که با همان تفکیک اسکن شده است. خالی یعنی نمونه‌ها روی خود نقشه‌اند.</translation>
    </message>
    <message>
      <source>Arabic, Persian or Urdu</source>
      <translation>عربی، فارسی یا اردو</translation>
    </message>
    <message>
      <source>Are these {count} labels “{text}” too?</source>
      <translation>آیا این {count} برچسب هم «{text}» هستند؟</translation>
    </message>
    <message>
      <source>Area to graphics</source>
      <translation>ناحیه به گرافیک</translation>
    </message>
    <message>
      <source>Area to text</source>
      <translation>ناحیه به متن</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>پهنه‌ها</translation>
    </message>
    <message>
      <source>Areas need shapely; install that package with pip.</source>
      <translation>پهنه‌ها به shapely نیاز دارند؛ آن بسته را با pip نصب کنید.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>خودکار</translation>
    </message>
    <message>
      <source>Back to the list</source>
      <translation>بازگشت به فهرست</translation>
    </message>
    <message>
      <source>Background</source>
      <translation>پس‌زمینه</translation>
    </message>
    <message>
      <source>Background threshold</source>
      <translation>آستانه پس‌زمینه</translation>
    </message>
    <message>
      <source>Bangla</source>
      <translation>بنگالی</translation>
    </message>
    <message>
      <source>Baselines</source>
      <translation>خط‌های کرسی</translation>
    </message>
    <message>
      <source>Binarization strictness</source>
      <translation>سخت‌گیری دودویی‌سازی</translation>
    </message>
    <message>
      <source>Binarization window</source>
      <translation>پنجره دودویی‌سازی</translation>
    </message>
    <message>
      <source>Built-in reader, or Tesseract</source>
      <translation>خواننده داخلی، یا Tesseract</translation>
    </message>
    <message>
      <source>CRS of the map</source>
      <translation>سامانه مختصات نقشه</translation>
    </message>
    <message>
      <source>CRS of vector results</source>
      <translation>سامانه مختصات نتایج برداری</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>لغو</translation>
    </message>
    <message>
      <source>Cancelled; no output was changed.</source>
      <translation>لغو شد؛ هیچ خروجی‌ای تغییر نکرد.</translation>
    </message>
    <message>
      <source>Change the kind</source>
      <translation>تغییر نوع</translation>
    </message>
    <message>
      <source>Chinese or Japanese</source>
      <translation>چینی یا ژاپنی</translation>
    </message>
    <message>
      <source>Choose a name to see it on its sheet.</source>
      <translation>نامی را برگزینید تا آن را روی برگه‌اش ببینید.</translation>
    </message>
    <message>
      <source>Classifies each foreground pixel by the texture around it. Choose it for web maps with small labels, or train it on your own series with traindctsvm. It fails on large letters and dense linework.</source>
      <translation>هر پیکسل پیش‌زمینه را با بافت پیرامونش دسته‌بندی می‌کند. برای نقشه‌های وب با برچسب‌های ریز مناسب است، یا آن را با traindctsvm روی نقشه‌های خود آموزش دهید. با حروف درشت و خط‌های انبوه خطا می‌کند.</translation>
    </message>
    <message>
      <source>Clean maps and labels</source>
      <translation>نقشه‌های پاک و برچسب‌ها</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>پاک کردن</translation>
    </message>
    <message>
      <source>Click a stroke; the areas that you draw then take only its ink.</source>
      <translation>روی یک خط کلیک کنید؛ ناحیه‌هایی که سپس می‌کشید تنها جوهر آن را می‌گیرند.</translation>
    </message>
    <message>
      <source>Click a word or sign to turn text into graphics, or the reverse. With Ctrl, a single letter.</source>
      <translation>روی واژه یا نماد کلیک کنید تا متن به گرافیک تبدیل شود، یا برعکس. با Ctrl، تنها یک حرف.</translation>
    </message>
    <message>
      <source>Click an area to select all of its fill. With Ctrl, add them.</source>
      <translation>روی یک پهنه کلیک کنید تا همه پهنه‌های هم‌رنگش انتخاب شوند. با Ctrl، افزوده می‌شوند.</translation>
    </message>
    <message>
      <source>Click each corner, and right-click to finish.</source>
      <translation>روی هر گوشه کلیک و برای پایان راست‌کلیک کنید.</translation>
    </message>
    <message>
      <source>Click the best result</source>
      <translation>روی بهترین نتیجه کلیک کنید</translation>
    </message>
    <message>
      <source>Click the side between two areas.</source>
      <translation>روی ضلع میان دو پهنه کلیک کنید.</translation>
    </message>
    <message>
      <source>Click to flip</source>
      <translation>جابه‌جایی با کلیک</translation>
    </message>
    <message>
      <source>Click to take this colour as text, or to leave it.</source>
      <translation>برای گزینش یا کنار گذاشتن این رنگ به‌عنوان متن کلیک کنید.</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>بستن</translation>
    </message>
    <message>
      <source>Colour distance</source>
      <translation>فاصله رنگ</translation>
    </message>
    <message>
      <source>Colours</source>
      <translation>رنگ‌ها</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>مقایسه</translation>
    </message>
    <message>
      <source>Compares a text or graphics layer with a truth raster, pixel by pixel, or with polygons of true words. Choose it to pick a method or a setting on a sample of your maps.</source>
      <translation>لایه متن یا گرافیک را پیکسل به پیکسل با رستر مرجع، یا با چندضلعی‌های واژه‌های درست می‌سنجد. برای انتخاب روش یا تنظیم روی نمونه‌ای از نقشه‌هایتان آن را برگزینید.</translation>
    </message>
    <message>
      <source>Component layers</source>
      <translation>لایه‌های مؤلفه‌ها</translation>
    </message>
    <message>
      <source>Components with a longer diagonal are not letters. Derived from the map's lettering when empty.</source>
      <translation>مؤلفه‌های با قطر بلندتر حرف نیستند. اگر خالی باشد از نوشته‌های نقشه به دست می‌آید.</translation>
    </message>
    <message>
      <source>Contour interval</source>
      <translation>فاصله منحنی‌های میزان</translation>
    </message>
    <message>
      <source>Contours</source>
      <translation>منحنی‌های میزان</translation>
    </message>
    <message>
      <source>Correct</source>
      <translation>اصلاح</translation>
    </message>
    <message>
      <source>Correct the ticked (Ctrl+Enter)</source>
      <translation>اصلاح تیک‌خورده‌ها (Ctrl+Enter)</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>بریدن</translation>
    </message>
    <message>
      <source>Cyrillic</source>
      <translation>سیریلیک</translation>
    </message>
    <message>
      <source>Dark on light</source>
      <translation>تیره روی روشن</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>تشخیص خودکار</translation>
    </message>
    <message>
      <source>Devanagari</source>
      <translation>دیواناگری</translation>
    </message>
    <message>
      <source>Double roads as one line</source>
      <translation>راه دوخطی به‌صورت یک خط</translation>
    </message>
    <message>
      <source>Download</source>
      <translation>بارگیری</translation>
    </message>
    <message>
      <source>Download the reader…</source>
      <translation>بارگیری خواننده…</translation>
    </message>
    <message>
      <source>Downloaded and built-in readers</source>
      <translation>خواننده‌های بارگیری‌شده و داخلی</translation>
    </message>
    <message>
      <source>Drag across contours, from the one that has this height.</source>
      <translation>از منحنی‌ای که این ارتفاع را دارد، روی منحنی‌ها بکشید.</translation>
    </message>
    <message>
      <source>Drop</source>
      <translation>حذف</translation>
    </message>
    <message>
      <source>EXTENT lies outside the raster; choose one within {bounds}.</source>
      <translation>EXTENT بیرون از رستر است؛ محدوده‌ای درون {bounds} برگزینید.</translation>
    </message>
    <message>
      <source>Each ink pixel's stroke width in pixels, up to 64.</source>
      <translation>پهنای قلم هر پیکسل مرکب، به پیکسل، تا ۶۴.</translation>
    </message>
    <message>
      <source>Each line from end to end, with its kind, ink, width and style, and its height or name.</source>
      <translation>هر خط از یک سر تا سر دیگر، با نوع، جوهر، پهنا و سبک، و ارتفاع یا نام آن.</translation>
    </message>
    <message>
      <source>Each pixel's layer number, with the layers' colours as its colour table.</source>
      <translation>شماره لایه هر پیکسل، با رنگ لایه‌ها به‌عنوان جدول رنگ.</translation>
    </message>
    <message>
      <source>Edges of less weight are cut. Derived from the knee of the weights when empty.</source>
      <translation>یال‌های کم‌وزن‌تر بریده می‌شوند. اگر خالی باشد از زانوی نمودار وزن‌ها به دست می‌آید.</translation>
    </message>
    <message>
      <source>Empty means as many as stand out.</source>
      <translation>خالی یعنی هر تعداد که از هم جدا دیده شوند.</translation>
    </message>
    <message>
      <source>Empty means one for each core.</source>
      <translation>خالی یعنی یکی برای هر هسته.</translation>
    </message>
    <message>
      <source>Empty means the map's. With EPSG:4326, GeoJSON follows RFC 7946.</source>
      <translation>خالی یعنی همان سامانه نقشه. با EPSG:4326، خروجی GeoJSON از RFC 7946 پیروی می‌کند.</translation>
    </message>
    <message>
      <source>Empty means the size that the memory budget allows.</source>
      <translation>خالی یعنی اندازه‌ای که سقف حافظه اجازه می‌دهد.</translation>
    </message>
    <message>
      <source>Enter accepts, typing corrects and Delete drops all selected rows. With Ctrl: 1 to 3 take another name, M merges, T splits, Z undoes, F searches and S saves.</source>
      <translation>برای همه ردیف‌های انتخاب‌شده: Enter می‌پذیرد، تایپ کردن اصلاح می‌کند و Delete حذف می‌کند. با Ctrl: ‏1 تا 3 نام دیگر، M ادغام، T جداسازی، Z واگرد، F جست‌وجو و S ذخیره.</translation>
    </message>
    <message>
      <source>Enter joins. X cuts, and K changes the kind, of the line under the pointer or else in the middle. H types that line's height, S takes up the stroke, and R looks again. With Ctrl: Z undoes and S saves.</source>
      <translation>Enter می‌پیوندد. X خط زیر نشانگر، وگرنه خط میانی، را می‌بُرد و K نوع آن را تغییر می‌دهد. H برای نوشتن ارتفاع آن خط است، S قلم را برمی‌دارد و R دوباره می‌گردد. با Ctrl: Z واگرد می‌کند و S ذخیره.</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>خطاها</translation>
    </message>
    <message>
      <source>Evaluate against truth</source>
      <translation>ارزیابی با مرجع</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>نمونه‌ها</translation>
    </message>
    <message>
      <source>Expected names</source>
      <translation>نام‌های مورد انتظار</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>محدوده</translation>
    </message>
    <message>
      <source>Extract labels</source>
      <translation>استخراج برچسب‌ها</translation>
    </message>
    <message>
      <source>F (%)</source>
      <translation>معیار F (٪)</translation>
    </message>
    <message>
      <source>Fall-out (%)</source>
      <translation>نرخ مثبت کاذب (٪)</translation>
    </message>
    <message>
      <source>False</source>
      <translation>نادرست</translation>
    </message>
    <message>
      <source>Find look-alikes</source>
      <translation>یافتن همانندها</translation>
    </message>
    <message>
      <source>Finds every copy of a sign from one example, at any angle. Choose it when a sign that the map repeats is taken for text, and give its polygons to FORCE_GRAPHICS.</source>
      <translation>همه تکرارهای یک نماد را از روی یک نمونه و در هر زاویه‌ای می‌یابد. هنگامی برگزینید که نمادی پرتکرار به‌اشتباه متن گرفته می‌شود، و چندضلعی‌هایش را به FORCE_GRAPHICS بدهید.</translation>
    </message>
    <message>
      <source>Finds lettering in any script, size, colour and direction with a small learned model, and continues the lines under it. Choose it first: it suits scans and web maps from 100 to 600 dpi and needs no tuning.</source>
      <translation>با یک مدل کوچک آموزش‌دیده، نوشته را به هر خط، اندازه، رنگ و جهتی می‌یابد و خط‌های زیر آن را ادامه می‌دهد. نخست این را برگزینید: برای اسکن‌ها و نقشه‌های وب از ۱۰۰ تا ۶۰۰ نقطه در اینچ مناسب است و تنظیم نمی‌خواهد.</translation>
    </message>
    <message>
      <source>Finds rows of similar shapes in any colour, straight or curved. Choose it for posters, legends and title panels with free-standing letters. It fails on joined scripts and on letters that touch lines of their colour.</source>
      <translation>ردیف‌های راست یا خمیده از شکل‌های همانند را به هر رنگی می‌یابد. برای پوستر، راهنما و کادر عنوان با حروف جدا مناسب است. با خط‌های پیوسته‌نویس و حروف چسبیده به خط هم‌رنگ خطا می‌کند.</translation>
    </message>
    <message>
      <source>Finds the copies of the sign that you corrected last.</source>
      <translation>تکرارهای آخرین نمادی را که اصلاح کرده‌اید می‌یابد.</translation>
    </message>
    <message>
      <source>Finds the text once, and writes any of the text, the graphics, the clean map, the labels, the lines and the areas. Choose it when you want more than one: it is quicker, and they all agree.</source>
      <translation>متن را یک بار می‌یابد و هر کدام از متن، گرافیک، نقشه پاک، برچسب‌ها، خط‌ها و پهنه‌ها را که بخواهید می‌نویسد. هنگامی برگزینید که بیش از یکی را می‌خواهید: تندتر است و همه با هم می‌خوانند.</translation>
    </message>
    <message>
      <source>Finds the text once, then writes the map without it and a polygon for each label.</source>
      <translation>متن را یک بار می‌یابد، سپس نقشه بدون متن و برای هر برچسب یک چندضلعی می‌نویسد.</translation>
    </message>
    <message>
      <source>First layer's limit</source>
      <translation>حد لایه نخست</translation>
    </message>
    <message>
      <source>Flip them</source>
      <translation>جابه‌جا کن</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>پوشه</translation>
    </message>
    <message>
      <source>Folder of the maps</source>
      <translation>پوشه نقشه‌ها</translation>
    </message>
    <message>
      <source>For WMS, XYZ and other layers without a file: the size of a pixel in the layer's units. Empty means about 2,000 pixels across EXTENT.</source>
      <translation>برای WMS، XYZ و دیگر لایه‌های بدون پرونده: اندازه پیکسل به یکای لایه. خالی یعنی حدود ۲۰۰۰ پیکسل در پهنای EXTENT.</translation>
    </message>
    <message>
      <source>For a file that has none or a wrong one: a code such as EPSG:32633, or WKT.</source>
      <translation>برای پرونده‌ای که سامانه مختصات ندارد یا نادرست است: کدی مانند EPSG:32633 یا WKT.</translation>
    </message>
    <message>
      <source>For a published method: its own parameters, as a JSON object of names and values.</source>
      <translation>برای روش‌های منتشرشده: پارامترهای خود روش، به‌صورت یک شیء JSON از نام‌ها و مقدارها.</translation>
    </message>
    <message>
      <source>For the page's pictures, if a map is neither where its labels say nor beside them. Subfolders count.</source>
      <translation>برای تصویرهای صفحه، اگر نقشه‌ای نه در جایی است که برچسب‌هایش می‌گویند و نه کنار آن‌ها. زیرپوشه‌ها هم جست‌وجو می‌شوند.</translation>
    </message>
    <message>
      <source>Force to graphics</source>
      <translation>اجبار به گرافیک</translation>
    </message>
    <message>
      <source>Force to text</source>
      <translation>اجبار به متن</translation>
    </message>
    <message>
      <source>Foreground</source>
      <translation>پیش‌زمینه</translation>
    </message>
    <message>
      <source>From 0 to 1 for each pixel. Text is where it exceeds 1 - SENSITIVITY / 100.</source>
      <translation>از ۰ تا ۱ برای هر پیکسل. متن جایی است که از 1 - SENSITIVITY / 100 بیشتر باشد.</translation>
    </message>
    <message>
      <source>From 0 to 1: that a pixel lies in the middle band of a line of text, between its letters too.</source>
      <translation>از ۰ تا ۱: احتمال اینکه پیکسل در نوار میانی یک سطر متن باشد، حتی میان حروف آن.</translation>
    </message>
    <message>
      <source>Gathers the names of any number of sheets into one table, and into a web page that finds them despite misread letters and shows each on its map. Choose it to let colleagues without QGIS search a collection.</source>
      <translation>نام‌های هر تعداد برگه را در یک جدول و یک صفحه وب گرد می‌آورد که آن‌ها را با وجود حرف‌های بدخوانده می‌یابد و هر یک را روی نقشه‌اش نشان می‌دهد. آن را برگزینید تا همکارانِ بدون QGIS در یک مجموعه جست‌وجو کنند.</translation>
    </message>
    <message>
      <source>Gazetteer</source>
      <translation>فرهنگ نام‌های جغرافیایی</translation>
    </message>
    <message>
      <source>Gazetteer's field</source>
      <translation>فیلد فرهنگ نام‌ها</translation>
    </message>
    <message>
      <source>Give either TEXT_AREAS and LINE_AREAS, or TEXT_MASK.</source>
      <translation>یا TEXT_AREAS و LINE_AREAS را بدهید یا TEXT_MASK را.</translation>
    </message>
    <message>
      <source>Give the contour interval first.</source>
      <translation>نخست فاصله منحنی‌های میزان را بدهید.</translation>
    </message>
    <message>
      <source>Graphics</source>
      <translation>گرافیک</translation>
    </message>
    <message>
      <source>Greek</source>
      <translation>یونانی</translation>
    </message>
    <message>
      <source>Grid and frame</source>
      <translation>شبکه و قاب</translation>
    </message>
    <message>
      <source>Groups components of middle size into words, and wins back the letters that touch a line. Choose it for scans in one ink whose letters mostly stand free. It fails where whole words lie on lines.</source>
      <translation>مؤلفه‌های میان‌اندازه را واژه می‌کند و حروف چسبیده به خط را بازمی‌گیرد. برای اسکن‌های تک‌رنگ با حروف بیشتر جدا مناسب است. جایی که کل واژه روی خط باشد خطا می‌کند.</translation>
    </message>
    <message>
      <source>Half of the labels are under {height} pixels high, which is too small to read well; scan or export the map at {factor} times this resolution.</source>
      <translation>بلندی نیمی از برچسب‌ها کمتر از {height} پیکسل است که برای خواندن درست بسیار کم است؛ نقشه را با {factor} برابر این وضوح اسکن یا صادر کنید.</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>ارتفاع</translation>
    </message>
    <message>
      <source>Held-out accuracy (%)</source>
      <translation>درستی روی نمونه‌های کنارگذاشته (٪)</translation>
    </message>
    <message>
      <source>Held-out accuracy: {accuracy} %</source>
      <translation>درستی روی نمونه‌های کنارگذاشته: {accuracy} ٪</translation>
    </message>
    <message>
      <source>Hide numbers</source>
      <translation>پنهان کردن عددها</translation>
    </message>
    <message>
      <source>Hide unsure readings</source>
      <translation>پنهان کردن خوانش‌های نامطمئن</translation>
    </message>
    <message>
      <source>How far a line may stray from its pixels.</source>
      <translation>خط تا چه اندازه می‌تواند از پیکسل‌هایش دور شود.</translation>
    </message>
    <message>
      <source>IIIF canvas</source>
      <translation>بوم IIIF</translation>
    </message>
    <message>
      <source>In the unit of the contours' numbers. Empty means that it is derived from them.</source>
      <translation>به یکای عددهای منحنی‌ها. خالی یعنی از همان عددها به دست می‌آید.</translation>
    </message>
    <message>
      <source>Index</source>
      <translation>نمایه</translation>
    </message>
    <message>
      <source>Index labels</source>
      <translation>نمایه‌سازی برچسب‌ها</translation>
    </message>
    <message>
      <source>Ink</source>
      <translation>جوهر</translation>
    </message>
    <message>
      <source>Ink up to this wide is graphics, and wider ink is text if it has a letter's size. Derived from the histogram of stroke widths when empty.</source>
      <translation>مرکب تا این پهنا گرافیک است و مرکب پهن‌تر، اگر به اندازه یک حرف باشد، متن. اگر خالی باشد از هیستوگرام پهنای قلم به دست می‌آید.</translation>
    </message>
    <message>
      <source>Ink {number}</source>
      <translation>جوهر {number}</translation>
    </message>
    <message>
      <source>Inks</source>
      <translation>جوهرها</translation>
    </message>
    <message>
      <source>Install</source>
      <translation>نصب</translation>
    </message>
    <message>
      <source>Install packages…</source>
      <translation>نصب بسته‌ها…</translation>
    </message>
    <message>
      <source>Installing packages for textsep</source>
      <translation>در حال نصب بسته‌های textsep</translation>
    </message>
    <message>
      <source>Instead of polygons: a raster of all the text, on the map's grid.</source>
      <translation>به‌جای چندضلعی‌ها: رستری از همه متن، روی شبکه نقشه.</translation>
    </message>
    <message>
      <source>Join</source>
      <translation>پیوستن</translation>
    </message>
    <message>
      <source>Keep both</source>
      <translation>هر دو بمانند</translation>
    </message>
    <message>
      <source>Known heights</source>
      <translation>ارتفاع‌های معلوم</translation>
    </message>
    <message>
      <source>Label layers</source>
      <translation>لایه‌های برچسب</translation>
    </message>
    <message>
      <source>Labels</source>
      <translation>برچسب‌ها</translation>
    </message>
    <message>
      <source>Largest letter</source>
      <translation>بزرگ‌ترین حرف</translation>
    </message>
    <message>
      <source>Latin</source>
      <translation>لاتین</translation>
    </message>
    <message>
      <source>Layer {layer}: #{colour}, {share} of the map</source>
      <translation>لایه {layer}: #{colour}، {share} از نقشه</translation>
    </message>
    <message>
      <source>Learns the textures of text and lines from samples on your map, and writes a model for dctsvm. Choose it when you have many maps in one style.</source>
      <translation>بافت متن و خط را از نمونه‌های نقشه شما می‌آموزد و مدلی برای dctsvm می‌نویسد. وقتی نقشه‌های هم‌سبک بسیاری دارید مناسب است.</translation>
    </message>
    <message>
      <source>Least likeness</source>
      <translation>کمترین شباهت</translation>
    </message>
    <message>
      <source>Letter size</source>
      <translation>اندازه حرف</translation>
    </message>
    <message>
      <source>Light on dark</source>
      <translation>روشن روی تیره</translation>
    </message>
    <message>
      <source>Line samples</source>
      <translation>نمونه‌های خط</translation>
    </message>
    <message>
      <source>Line width</source>
      <translation>پهنای خط</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>خط‌ها</translation>
    </message>
    <message>
      <source>Lines that reach less far are dropped, unless they link two others.</source>
      <translation>خط‌های کوتاه‌تر کنار گذاشته می‌شوند، مگر آنکه دو خط دیگر را به هم بپیوندند.</translation>
    </message>
    <message>
      <source>Look again</source>
      <translation>جست‌وجوی دوباره</translation>
    </message>
    <message>
      <source>Look-alikes</source>
      <translation>همانندها</translation>
    </message>
    <message>
      <source>Looks at the map at several scales and turns, and takes the mean. It is better, and several times slower.</source>
      <translation>نقشه را در چند مقیاس و چرخش می‌بیند و میانگین می‌گیرد. نتیجه بهتر و چند برابر کندتر است.</translation>
    </message>
    <message>
      <source>Loose ends</source>
      <translation>سرهای رها</translation>
    </message>
    <message>
      <source>Loose pieces and dead ends shorter than this are dropped.</source>
      <translation>تکه‌های جدا و شاخه‌های بن‌بست کوتاه‌تر از این حذف می‌شوند.</translation>
    </message>
    <message>
      <source>Lower it to catch worn copies; raise it if letters or other signs are taken.</source>
      <translation>برای گرفتن نمونه‌های فرسوده آن را کم کنید؛ اگر حروف یا نمادهای دیگر گرفته می‌شوند بیشترش کنید.</translation>
    </message>
    <message>
      <source>METHOD_SETTINGS is for a published METHOD; choose one, or use SENSITIVITY.</source>
      <translation>METHOD_SETTINGS برای یک METHOD منتشرشده است؛ یکی را برگزینید یا SENSITIVITY را به کار ببرید.</translation>
    </message>
    <message>
      <source>METHOD_SETTINGS is {value}; give a JSON object such as {example}.</source>
      <translation>METHOD_SETTINGS برابر {value} است؛ یک شیء JSON مانند {example} بدهید.</translation>
    </message>
    <message>
      <source>Make several results</source>
      <translation>ساختن چند نتیجه</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>نقشه</translation>
    </message>
    <message>
      <source>Map of the examples</source>
      <translation>نقشه نمونه‌ها</translation>
    </message>
    <message>
      <source>Map without text</source>
      <translation>نقشه بدون متن</translation>
    </message>
    <message>
      <source>Mask</source>
      <translation>ماسک</translation>
    </message>
    <message>
      <source>Mean shift merges neighbouring colours within this distance.</source>
      <translation>انتقال میانگین، رنگ‌های همسایه را تا این فاصله یکی می‌کند.</translation>
    </message>
    <message>
      <source>Memory budget</source>
      <translation>سقف حافظه</translation>
    </message>
    <message>
      <source>Mend lines and heights…</source>
      <translation>ترمیم خط‌ها و ارتفاع‌ها…</translation>
    </message>
    <message>
      <source>Merge</source>
      <translation>ادغام</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>روش</translation>
    </message>
    <message>
      <source>Method's settings</source>
      <translation>تنظیمات روش</translation>
    </message>
    <message>
      <source>Middle layer's limit</source>
      <translation>حد لایه میانی</translation>
    </message>
    <message>
      <source>Missed</source>
      <translation>جاافتاده</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>مدل</translation>
    </message>
    <message>
      <source>Model weights</source>
      <translation>وزن‌های مدل</translation>
    </message>
    <message>
      <source>Moves the largest piece of the text layer, often a road, to the graphics.</source>
      <translation>بزرگ‌ترین تکه لایه متن را که اغلب راه است به گرافیک می‌برد.</translation>
    </message>
    <message>
      <source>NAMES_LAYER and NAMES_FIELD go together; give both or neither.</source>
      <translation>NAMES_LAYER و NAMES_FIELD با هم می‌آیند؛ هر دو را بدهید یا هیچ‌کدام را.</translation>
    </message>
    <message>
      <source>Names</source>
      <translation>نام‌ها</translation>
    </message>
    <message>
      <source>Names need a reader; choose one with READER or OCR_LANGUAGE.</source>
      <translation>نام‌ها به خواننده نیاز دارند؛ با READER یا OCR_LANGUAGE یکی را برگزینید.</translation>
    </message>
    <message>
      <source>Names on the maps</source>
      <translation>نام‌های روی نقشه‌ها</translation>
    </message>
    <message>
      <source>Neighbouring pixels closer than this in RGB belong to one component.</source>
      <translation>پیکسل‌های همسایه که در RGB از این نزدیک‌ترند یک مؤلفه‌اند.</translation>
    </message>
    <message>
      <source>No closed shape was found, so the layer of areas is empty; for open lines, use tracelines.</source>
      <translation>هیچ شکل بسته‌ای یافت نشد، پس لایه پهنه‌ها خالی است؛ برای خط‌های باز از tracelines استفاده کنید.</translation>
    </message>
    <message>
      <source>No ink is near INK_COLOUR, so the least unlike was traced. The inks are {inks}; or choose by KINDS.</source>
      <translation>هیچ جوهری به INK_COLOUR نزدیک نیست، پس کم‌تفاوت‌ترین ترسیم شد. جوهرها این‌ها هستند: {inks}؛ یا با KINDS برگزینید.</translation>
    </message>
    <message>
      <source>No ink was found, so the layers are empty; check that the map is not blank.</source>
      <translation>جوهری یافت نشد و لایه‌ها خالی‌اند؛ بررسی کنید که نقشه سفید نباشد.</translation>
    </message>
    <message>
      <source>No label has a reading, so the index is empty; extract them with a reader.</source>
      <translation>هیچ برچسبی خوانده نشده، پس نمایه خالی است؛ آن‌ها را با یک خواننده استخراج کنید.</translation>
    </message>
    <message>
      <source>No line is of those KINDS; leave KINDS empty to see what the lines were taken for.</source>
      <translation>هیچ خطی از این KINDS نیست؛ KINDS را خالی بگذارید تا ببینید خط‌ها چه شناخته شده‌اند.</translation>
    </message>
    <message>
      <source>No line was found; check that the map is not blank, or lower MIN_LENGTH.</source>
      <translation>خطی یافت نشد؛ بررسی کنید که نقشه خالی نباشد، یا MIN_LENGTH را کم کنید.</translation>
    </message>
    <message>
      <source>No name is like that.</source>
      <translation>نامی مانند آن نیست.</translation>
    </message>
    <message>
      <source>No output is named; give at least one of {names}.</source>
      <translation>خروجی‌ای نام برده نشده است؛ دست‌کم یکی از {names} را بدهید.</translation>
    </message>
    <message>
      <source>No polygon of EXAMPLES holds ink; check its CRS, and EXAMPLE_MAP.</source>
      <translation>در هیچ‌یک از چندضلعی‌های EXAMPLES جوهری نیست؛ دستگاه مختصات آن و EXAMPLE_MAP را بررسی کنید.</translation>
    </message>
    <message>
      <source>No polygon of {name} lies on the map; check its CRS.</source>
      <translation>هیچ چندضلعی از {name} روی نقشه نیست؛ سامانه مختصات آن را بررسی کنید.</translation>
    </message>
    <message>
      <source>No preview</source>
      <translation>بدون پیش‌نمایش</translation>
    </message>
    <message>
      <source>No street was found between the areas, so that layer is empty.</source>
      <translation>میان پهنه‌ها خیابانی یافت نشد، پس آن لایه خالی است.</translation>
    </message>
    <message>
      <source>No text was found; check that the map or the mask is not blank.</source>
      <translation>متنی یافت نشد؛ بررسی کنید که نقشه یا ماسک خالی نباشد.</translation>
    </message>
    <message>
      <source>Node graph threshold</source>
      <translation>آستانه گراف گره‌ها</translation>
    </message>
    <message>
      <source>Number of inks</source>
      <translation>شمار جوهرها</translation>
    </message>
    <message>
      <source>Numbers</source>
      <translation>عددها</translation>
    </message>
    <message>
      <source>Numbers of the colour layers that are text, such as 1,3, or none; the log lists them. Chosen by shape when empty.</source>
      <translation>شماره لایه‌های رنگی که متن‌اند، مانند 1,3، یا none؛ فهرستشان در گزارش می‌آید. اگر خالی باشد از روی شکل برگزیده می‌شوند.</translation>
    </message>
    <message>
      <source>OCR language</source>
      <translation>زبان نویسه‌خوانی</translation>
    </message>
    <message>
      <source>OCR needs Tesseract; install it ({how}), or leave OCR_LANGUAGE empty.</source>
      <translation>نویسه‌خوانی به Tesseract نیاز دارد؛ آن را نصب کنید ({how}) یا OCR_LANGUAGE را خالی بگذارید.</translation>
    </message>
    <message>
      <source>ONNX Runtime would make textsep several times faster.</source>
      <translation>با ONNX Runtime سرعت textsep چند برابر می‌شود.</translation>
    </message>
    <message>
      <source>OUTPUT_CRS needs a map with georeferencing and a CRS; give it both.</source>
      <translation>OUTPUT_CRS به نقشه‌ای زمین‌مرجع و دارای سامانه مختصات نیاز دارد؛ هر دو را به آن بدهید.</translation>
    </message>
    <message>
      <source>Of a TIFF or PDF, or an overlay of a KMZ. Empty means the first.</source>
      <translation>از یک TIFF یا PDF، یا یک رونهاد از KMZ. خالی یعنی نخستین.</translation>
    </message>
    <message>
      <source>One ink</source>
      <translation>یک جوهر</translation>
    </message>
    <message>
      <source>One line from each end or junction to the next, with its width in pixels.</source>
      <translation>یک خط از هر سر یا تقاطع تا بعدی، با پهنای آن به پیکسل.</translation>
    </message>
    <message>
      <source>One line through the centres of each row of letters.</source>
      <translation>یک خط از مرکز حروف هر ردیف.</translation>
    </message>
    <message>
      <source>One of the two ends is joined already; go on to the next.</source>
      <translation>یکی از دو سر پیش‌تر پیوسته شده است؛ به بعدی بروید.</translation>
    </message>
    <message>
      <source>One polygon around each true word, for precision and recall by words.</source>
      <translation>یک چندضلعی دور هر واژه درست، برای دقت و بازیابی بر حسب واژه.</translation>
    </message>
    <message>
      <source>Only these kinds</source>
      <translation>فقط این نوع‌ها</translation>
    </message>
    <message>
      <source>Only this ink</source>
      <translation>تنها این جوهر</translation>
    </message>
    <message>
      <source>Original colours (RGBA)</source>
      <translation>رنگ‌های اصلی (RGBA)</translation>
    </message>
    <message>
      <source>Other lines</source>
      <translation>خط‌های دیگر</translation>
    </message>
    <message>
      <source>Other names</source>
      <translation>نام‌های دیگر</translation>
    </message>
    <message>
      <source>Output style</source>
      <translation>سبک خروجی</translation>
    </message>
    <message>
      <source>Outside QGIS, {path} cannot be written; use .gpkg, .shp, .geojson, .csv, .xlsx or .ods.</source>
      <translation>بیرون از QGIS نمی‌توان {path} را نوشت؛ از ‎.gpkg، ‎.shp، ‎.geojson، ‎.csv، ‎.xlsx یا ‎.ods استفاده کنید.</translation>
    </message>
    <message>
      <source>Overlay</source>
      <translation>هم‌پوشانی</translation>
    </message>
    <message>
      <source>PAGE is {value}, but {path} has {count}; give a page that it has.</source>
      <translation>PAGE برابر {value} است، اما {path} تنها {count} صفحه دارد؛ یکی از صفحه‌های آن را بدهید.</translation>
    </message>
    <message>
      <source>Packages are missing: {names}; install them with Raster &gt; textsep &gt; Install packages, or with pip.</source>
      <translation>این بسته‌ها نصب نیستند: {names}؛ آن‌ها را از رستر &gt; textsep &gt; نصب بسته‌ها یا با pip نصب کنید.</translation>
    </message>
    <message>
      <source>Packages cannot be used: {faults}; install them with Raster &gt; textsep &gt; Install packages, or with pip.</source>
      <translation>این بسته‌ها قابل استفاده نیستند: {faults}؛ آن‌ها را از رستر &gt; textsep &gt; نصب بسته‌ها یا با pip نصب کنید.</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>صفحه</translation>
    </message>
    <message>
      <source>Pictures of labels</source>
      <translation>تصویر برچسب‌ها</translation>
    </message>
    <message>
      <source>Pixels by stroke width. Click a bar to make it the line width.</source>
      <translation>شمار پیکسل‌ها بر حسب پهنای قلم. روی ستونی کلیک کنید تا پهنای خط شود.</translation>
    </message>
    <message>
      <source>Point {number} of {name} has no number in a field {field}; give each point one.</source>
      <translation>نقطه {number} از {name} در فیلد {field} عددی ندارد؛ به هر نقطه یک عدد بدهید.</translation>
    </message>
    <message>
      <source>Points, in any CRS, each on a contour and with its height in a field elevation. The other contours follow.</source>
      <translation>نقطه‌هایی در هر دستگاه مختصات، هر یک روی یک منحنی و با ارتفاع آن در فیلد elevation. منحنی‌های دیگر از آن‌ها پیروی می‌کنند.</translation>
    </message>
    <message>
      <source>Polygons drawn over lettering alone.</source>
      <translation>چندضلعی‌هایی که تنها روی نوشته کشیده شده‌اند.</translation>
    </message>
    <message>
      <source>Polygons drawn over linework alone.</source>
      <translation>چندضلعی‌هایی که تنها روی خط‌ها کشیده شده‌اند.</translation>
    </message>
    <message>
      <source>Polygons, in any CRS, inside which all ink is graphics. Where both kinds overlap, these win.</source>
      <translation>چندضلعی‌هایی در هر سامانه مختصات که همه جوهر درونشان گرافیک است. در هم‌پوشانی دو نوع، این‌ها برتری دارند.</translation>
    </message>
    <message>
      <source>Polygons, in any CRS, inside which all ink is text, or only that of the colour in a field only_ink.</source>
      <translation>چندضلعی‌هایی در هر سامانه مختصات که همه جوهر درونشان متن است، یا تنها جوهرِ رنگی که در فیلد only_ink آمده است.</translation>
    </message>
    <message>
      <source>Precision (%)</source>
      <translation>دقت (٪)</translation>
    </message>
    <message>
      <source>Precision by words (%)</source>
      <translation>دقت بر حسب واژه (٪)</translation>
    </message>
    <message>
      <source>Preview and separate…</source>
      <translation>پیش‌نمایش و جداسازی…</translation>
    </message>
    <message>
      <source>Published methods</source>
      <translation>روش‌های منتشرشده</translation>
    </message>
    <message>
      <source>QGIS knows no vector format for {path}; use .gpkg, for one.</source>
      <translation>QGIS هیچ قالب برداری برای {path} نمی‌شناسد؛ برای نمونه از ‎.gpkg استفاده کنید.</translation>
    </message>
    <message>
      <source>QGIS reads this format, so the map is copied first.</source>
      <translation>این قالب را QGIS می‌خواند، پس نخست از نقشه رونوشت گرفته می‌شود.</translation>
    </message>
    <message>
      <source>Quantized map</source>
      <translation>نقشه کوانتیزه</translation>
    </message>
    <message>
      <source>RGB on the map's grid, with alpha if the map has gaps.</source>
      <translation>RGB روی شبکه نقشه، با آلفا اگر نقشه جای خالی داشته باشد.</translation>
    </message>
    <message>
      <source>Raise it to catch faint or unusual lettering; lower it if symbols are taken for text.</source>
      <translation>برای یافتن نوشته‌های کم‌رنگ یا نامعمول آن را بالا ببرید؛ اگر نمادها متن گرفته می‌شوند پایین بیاورید.</translation>
    </message>
    <message>
      <source>Read and proofread labels…</source>
      <translation>خواندن و بازبینی برچسب‌ها…</translation>
    </message>
    <message>
      <source>Reader</source>
      <translation>خواننده</translation>
    </message>
    <message>
      <source>Reader's model</source>
      <translation>مدل خواننده</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>خوانش</translation>
    </message>
    <message>
      <source>Reading and tracing</source>
      <translation>خواندن و ترسیم</translation>
    </message>
    <message>
      <source>Ready-made models</source>
      <translation>مدل‌های آماده</translation>
    </message>
    <message>
      <source>Recall (%)</source>
      <translation>بازیابی (٪)</translation>
    </message>
    <message>
      <source>Recall by words (%)</source>
      <translation>بازیابی بر حسب واژه (٪)</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>از نو</translation>
    </message>
    <message>
      <source>Reduces the map to a few colours and takes the rare ones that look like lettering. Choose it for web maps and clean prints whose labels have colours of their own. It fails where labels and lines share an ink.</source>
      <translation>نقشه را به چند رنگ می‌کاهد و رنگ‌های کمیابی را که به نوشته می‌مانند برمی‌دارد. برای نقشه‌های وب و چاپ‌های تمیز که برچسب‌ها رنگ ویژه دارند مناسب است. جایی که برچسب و خط هم‌رنگ‌اند خطا می‌کند.</translation>
    </message>
    <message>
      <source>Reduction</source>
      <translation>کوچک‌سازی</translation>
    </message>
    <message>
      <source>Relabel from</source>
      <translation>نوشتن دوباره از</translation>
    </message>
    <message>
      <source>Remove text</source>
      <translation>حذف متن</translation>
    </message>
    <message>
      <source>Remove the largest component</source>
      <translation>حذف بزرگ‌ترین مؤلفه</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>جایگزینی</translation>
    </message>
    <message>
      <source>Replace would lose {count} areas that were merged by hand.</source>
      <translation>با جایگزینی، {count} پهنه که دستی ادغام شده‌اند از دست می‌رود.</translation>
    </message>
    <message>
      <source>Replace would lose {count} lines that were mended by hand.</source>
      <translation>با جایگزینی، {count} خط که دستی ترمیم شده‌اند از دست می‌رود.</translation>
    </message>
    <message>
      <source>Replace would lose {count} reviewed labels: {names}</source>
      <translation>با جایگزینی، {count} برچسب بازبینی‌شده از دست می‌رود: {names}</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>گزارش</translation>
    </message>
    <message>
      <source>Resolution of a web layer</source>
      <translation>تفکیک‌پذیری لایه وب</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>نتیجه</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>نتیجه‌ها</translation>
    </message>
    <message>
      <source>Right</source>
      <translation>درست</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>اجرا</translation>
    </message>
    <message>
      <source>Same fill</source>
      <translation>هم‌رنگ‌ها</translation>
    </message>
    <message>
      <source>Sample</source>
      <translation>نمونه</translation>
    </message>
    <message>
      <source>Sauvola's k: raise it to drop stains, lower it to keep faint ink.</source>
      <translation>ضریب k ساوولا: برای حذف لکه‌ها بالا ببرید و برای نگه‌داشتن جوهر کم‌رنگ پایین بیاورید.</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>ذخیره</translation>
    </message>
    <message>
      <source>Scanned map to clean base map and label layer</source>
      <translation>از نقشه اسکن‌شده به نقشه پایه پاک و لایه برچسب</translation>
    </message>
    <message>
      <source>Scanned map to one ink's lines</source>
      <translation>از نقشه اسکن‌شده به خط‌های یک جوهر</translation>
    </message>
    <message>
      <source>Scanned map to vector lines</source>
      <translation>از نقشه اسکن‌شده به خط‌های برداری</translation>
    </message>
    <message>
      <source>Script</source>
      <translation>خط</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>جست‌وجو</translation>
    </message>
    <message>
      <source>Search for a name</source>
      <translation>جست‌وجوی یک نام</translation>
    </message>
    <message>
      <source>Search page</source>
      <translation>صفحه جست‌وجو</translation>
    </message>
    <message>
      <source>Sensitivity</source>
      <translation>حساسیت</translation>
    </message>
    <message>
      <source>Separate by colour quantization</source>
      <translation>جداسازی با کوانتیزه‌سازی رنگ</translation>
    </message>
    <message>
      <source>Separate by component layers</source>
      <translation>جداسازی با لایه‌های مؤلفه</translation>
    </message>
    <message>
      <source>Separate by stroke width</source>
      <translation>جداسازی با پهنای قلم</translation>
    </message>
    <message>
      <source>Separate by text lines</source>
      <translation>جداسازی با سطرهای متن</translation>
    </message>
    <message>
      <source>Separate by texture (DCT and SVM)</source>
      <translation>جداسازی با بافت (DCT و SVM)</translation>
    </message>
    <message>
      <source>Separate text from graphics</source>
      <translation>جداسازی متن از گرافیک</translation>
    </message>
    <message>
      <source>Separates the text from a map, and traces the graphics that remain as lines.</source>
      <translation>متن را از نقشه جدا می‌کند و گرافیک باقی‌مانده را به خط تبدیل می‌کند.</translation>
    </message>
    <message>
      <source>Set heights</source>
      <translation>تعیین ارتفاع‌ها</translation>
    </message>
    <message>
      <source>Sets this field where the lettering stood, in its size, colour and direction. Show the clean map below.</source>
      <translation>این فیلد را در جای نوشته، با اندازه و رنگ و جهت آن می‌نشاند. نقشه پاک را زیر آن نمایش دهید.</translation>
    </message>
    <message>
      <source>Shortest line</source>
      <translation>کوتاه‌ترین خط</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>نمایش</translation>
    </message>
    <message>
      <source>Show more</source>
      <translation>نمایش بیشتر</translation>
    </message>
    <message>
      <source>Side of the square in which each pixel's threshold is found. Derived from the strokes when empty.</source>
      <translation>ضلع مربعی که آستانه هر پیکسل در آن یافته می‌شود. اگر خالی باشد از پهنای قلم به دست می‌آید.</translation>
    </message>
    <message>
      <source>Simplification</source>
      <translation>ساده‌سازی</translation>
    </message>
    <message>
      <source>Smallest letter</source>
      <translation>کوچک‌ترین حرف</translation>
    </message>
    <message>
      <source>Smoothing</source>
      <translation>هموارسازی</translation>
    </message>
    <message>
      <source>Some Python packages are missing or too old.</source>
      <translation>برخی بسته‌های پایتون نصب نیستند یا بسیار قدیمی‌اند.</translation>
    </message>
    <message>
      <source>Split</source>
      <translation>جداسازی</translation>
    </message>
    <message>
      <source>Streets</source>
      <translation>خیابان‌ها</translation>
    </message>
    <message>
      <source>Stroke</source>
      <translation>قلم</translation>
    </message>
    <message>
      <source>Stroke widths</source>
      <translation>پهنای قلم‌ها</translation>
    </message>
    <message>
      <source>TEXT_LAYERS is {value}; give numbers from 1 to {count}, such as 1,2.</source>
      <translation>TEXT_LAYERS برابر {value} است؛ شماره‌هایی از ۱ تا {count} بدهید، مانند 1,2.</translation>
    </message>
    <message>
      <source>Takes ink that is wider than the map's lines as text. Choose it for street plans in one ink with bold names across thin lines, in any script. It fails where letters are as thin as the lines.</source>
      <translation>جوهر پهن‌تر از خط‌های نقشه را متن می‌گیرد. برای نقشه‌های شهری تک‌رنگ با نام‌های پررنگ روی خط‌های نازک، به هر خطی، مناسب است. جایی که حروف به نازکی خط‌ها باشند خطا می‌کند.</translation>
    </message>
    <message>
      <source>Tesseract codes such as eng or fas+eng. Empty means no Tesseract.</source>
      <translation>کدهای Tesseract مانند eng یا fas+eng. خالی یعنی بدون Tesseract.</translation>
    </message>
    <message>
      <source>Tesseract failed ({reason}); install it again.</source>
      <translation>Tesseract شکست خورد ({reason})؛ آن را دوباره نصب کنید.</translation>
    </message>
    <message>
      <source>Tesseract lacks the language {code}; install it ({how}), or give one of {known}.</source>
      <translation>Tesseract زبان {code} را ندارد؛ آن را نصب کنید ({how}) یا یکی از {known} را بدهید.</translation>
    </message>
    <message>
      <source>Tesseract, or none</source>
      <translation>Tesseract یا هیچ</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>متن</translation>
    </message>
    <message>
      <source>Text is red and graphics are blue.</source>
      <translation>متن قرمز و گرافیک آبی است.</translation>
    </message>
    <message>
      <source>Text layers</source>
      <translation>لایه‌های متن</translation>
    </message>
    <message>
      <source>Text lines</source>
      <translation>سطرهای متن</translation>
    </message>
    <message>
      <source>Text mask</source>
      <translation>ماسک متن</translation>
    </message>
    <message>
      <source>Text probability</source>
      <translation>احتمال متن</translation>
    </message>
    <message>
      <source>Text samples</source>
      <translation>نمونه‌های متن</translation>
    </message>
    <message>
      <source>That is the line's end; point at the place to cut.</source>
      <translation>آنجا سر خط است؛ جای برش را نشان دهید.</translation>
    </message>
    <message>
      <source>That line is no contour; change its kind first.</source>
      <translation>آن خط منحنی میزان نیست؛ نخست نوع آن را تغییر دهید.</translation>
    </message>
    <message>
      <source>That of all labels but numbers. Automatic decides for each label. Tesseract follows OCR_LANGUAGE instead.</source>
      <translation>خط همهٔ برچسب‌ها جز عددها. خودکار برای هر برچسب جداگانه تصمیم می‌گیرد. Tesseract به‌جای آن از OCR_LANGUAGE پیروی می‌کند.</translation>
    </message>
    <message>
      <source>The CRS {crs} is unknown; give an EPSG code or WKT.</source>
      <translation>سامانه مختصات {crs} ناشناخته است؛ کد EPSG یا WKT بدهید.</translation>
    </message>
    <message>
      <source>The K of K-means.</source>
      <translation>مقدار K در K-means.</translation>
    </message>
    <message>
      <source>The address that the annotations point to. Empty means the map's file name.</source>
      <translation>نشانی‌ای که حاشیه‌نویسی‌ها به آن اشاره می‌کنند. خالی یعنی نام پرونده نقشه.</translation>
    </message>
    <message>
      <source>The built-in reader has Latin, Cyrillic, Greek, Arabic, Bangla and Devanagari. The downloaded one adds Chinese and Japanese, and is a second opinion on the rest. Tesseract reads only if OCR_LANGUAGE is given.</source>
      <translation>خواننده داخلی خط‌های لاتین، سیریلیک، یونانی، عربی، بنگالی و دیواناگری را دارد. خواننده بارگیری‌شده چینی و ژاپنی را می‌افزاید و دربارهٔ بقیه نظر دوم می‌دهد. Tesseract تنها وقتی می‌خواند که OCR_LANGUAGE داده شود.</translation>
    </message>
    <message>
      <source>The built-in reader lacks Chinese and Japanese; choose the downloaded one as READER.</source>
      <translation>خواننده داخلی چینی و ژاپنی ندارد؛ خواننده بارگیری‌شده را به‌عنوان READER برگزینید.</translation>
    </message>
    <message>
      <source>The contour interval is {interval}; {share} of the contours have a height.</source>
      <translation>فاصله منحنی‌ها {interval} است؛ {share} از منحنی‌ها ارتفاع دارند.</translation>
    </message>
    <message>
      <source>The control points of {path} cannot place it, so vectors are in pixels; give it more of them.</source>
      <translation>نقاط کنترل {path} برای مکان‌یابی آن کافی نیست، پس بردارها به پیکسل‌اند؛ نقاط بیشتری بیفزایید.</translation>
    </message>
    <message>
      <source>The disk is too full for {path}; free some space or choose another disk.</source>
      <translation>دیسک برای {path} جا ندارد؛ فضا آزاد کنید یا دیسک دیگری برگزینید.</translation>
    </message>
    <message>
      <source>The downloaded reader needs {name}; install that package.</source>
      <translation>خواننده بارگیری‌شده به {name} نیاز دارد؛ آن بسته را نصب کنید.</translation>
    </message>
    <message>
      <source>The edits are saved, but {path} is in use, and a copy of it would lack them; press Save again.</source>
      <translation>ویرایش‌ها ذخیره شد، اما {path} در حال استفاده است و رونوشت آن این ویرایش‌ها را نخواهد داشت؛ دوباره ذخیره را بزنید.</translation>
    </message>
    <message>
      <source>The field of NAMES_LAYER that holds the names.</source>
      <translation>فیلدی از NAMES_LAYER که نام‌ها در آن است.</translation>
    </message>
    <message>
      <source>The figures as a web page.</source>
      <translation>ارقام به‌صورت صفحه وب.</translation>
    </message>
    <message>
      <source>The file that dctsvm takes as MODEL.</source>
      <translation>پرونده‌ای که dctsvm به‌عنوان MODEL می‌گیرد.</translation>
    </message>
    <message>
      <source>The format of {path} cannot hold this result; use .tif or .png.</source>
      <translation>قالب {path} نمی‌تواند این نتیجه را نگه دارد؛ از ‎.tif یا ‎.png استفاده کنید.</translation>
    </message>
    <message>
      <source>The graphics as a paletted raster of ink numbers, 0 for none.</source>
      <translation>گرافیک به‌صورت رستر پالت‌دار از شماره جوهرها؛ 0 یعنی هیچ.</translation>
    </message>
    <message>
      <source>The graphics output of any method, in either style.</source>
      <translation>خروجی گرافیک هر روش، به هر یک از دو سبک.</translation>
    </message>
    <message>
      <source>The ink by the area of its thinned component: 1 is the first layer, 2 the middle one and 3 the last.</source>
      <translation>مرکب بر حسب مساحت مؤلفه نازک‌شده‌اش: ۱ لایه نخست، ۲ لایه میانی و ۳ لایه آخر است.</translation>
    </message>
    <message>
      <source>The installation did not finish; the log says why. Check the connection and the proxy in QGIS's options, and that pip is installed (Debian: python3-pip). Or run this in a terminal (on Windows, the OSGeo4W Shell) and restart QGIS:</source>
      <translation>نصب به پایان نرسید؛ دلیل آن در گزارش است. اتصال و پراکسی را در گزینه‌های QGIS بررسی کنید و ببینید pip نصب باشد (دبیان: python3-pip). یا این فرمان را در پایانه (در ویندوز، OSGeo4W Shell) اجرا و QGIS را دوباره باز کنید:</translation>
    </message>
    <message>
      <source>The kinds of line to keep. Empty means all.</source>
      <translation>نوع خط‌هایی که نگه داشته می‌شوند. خالی یعنی همه.</translation>
    </message>
    <message>
      <source>The lines are traced at {zoom} times the map's resolution.</source>
      <translation>خط‌ها با {zoom} برابر تفکیک نقشه ترسیم می‌شوند.</translation>
    </message>
    <message>
      <source>The list of names is empty; check NAMES or NAMES_FIELD.</source>
      <translation>فهرست نام‌ها خالی است؛ NAMES یا NAMES_FIELD را بررسی کنید.</translation>
    </message>
    <message>
      <source>The longer side of a usual letter. Derived from the map when empty.</source>
      <translation>ضلع بلندتر یک حرف معمولی. اگر خالی باشد از نقشه به دست می‌آید.</translation>
    </message>
    <message>
      <source>The map does not reach into {crs}; choose another OUTPUT_CRS, or check CRS.</source>
      <translation>نقشه در گستره {crs} نیست؛ OUTPUT_CRS دیگری برگزینید یا CRS را بررسی کنید.</translation>
    </message>
    <message>
      <source>The map is out of view; zoom to its layer.</source>
      <translation>نقشه بیرون از نماست؛ روی لایه آن بزرگ‌نمایی کنید.</translation>
    </message>
    <message>
      <source>The map is resampled by this, and 1 traces its own pixels. Empty means what suits the width of its lines.</source>
      <translation>نقشه با این ضریب بازنمونه‌گیری می‌شود و 1 پیکسل‌های خود آن را ترسیم می‌کند. خالی یعنی آنچه با پهنای خط‌هایش سازگار است.</translation>
    </message>
    <message>
      <source>The map may lack its georeferencing: {reason}</source>
      <translation>ممکن است نقشه زمین‌مرجع خود را نداشته باشد: {reason}</translation>
    </message>
    <message>
      <source>The map of this sheet was not found when the page was made.</source>
      <translation>هنگام ساختن صفحه، نقشه این برگه یافت نشد.</translation>
    </message>
    <message>
      <source>The map of {name} was not found, so its names have no pictures; give MAPS.</source>
      <translation>نقشه {name} یافت نشد، پس نام‌هایش تصویر ندارند؛ MAPS را بدهید.</translation>
    </message>
    <message>
      <source>The map's colour profile is not one for RGB, so the result has none; assign one.</source>
      <translation>پروفایل رنگ نقشه برای RGB نیست، پس نتیجه پروفایلی ندارد؛ یکی به آن نسبت دهید.</translation>
    </message>
    <message>
      <source>The map's layer is hidden.</source>
      <translation>لایه نقشه پنهان است.</translation>
    </message>
    <message>
      <source>The memory ran out; lower MEMORY or TILE_SIZE.</source>
      <translation>حافظه تمام شد؛ MEMORY یا TILE_SIZE را کم کنید.</translation>
    </message>
    <message>
      <source>The middle lines of the open ground between blocks, as one network, each with its name.</source>
      <translation>محور فضای باز میان بلوک‌ها، به صورت یک شبکه، هر یک با نامش.</translation>
    </message>
    <message>
      <source>The model runs on {runtime}.</source>
      <translation>مدل روی {runtime} اجرا می‌شود.</translation>
    </message>
    <message>
      <source>The model {path} is missing; install textsep again.</source>
      <translation>مدل {path} نیست؛ textsep را دوباره نصب کنید.</translation>
    </message>
    <message>
      <source>The numbers do not tell the contour interval; give CONTOUR_INTERVAL or ELEVATIONS.</source>
      <translation>عددها فاصله منحنی‌ها را روشن نمی‌کنند؛ CONTOUR_INTERVAL یا ELEVATIONS را بدهید.</translation>
    </message>
    <message>
      <source>The output of any method, in either style.</source>
      <translation>خروجی هر روش، به هر یک از دو سبک.</translation>
    </message>
    <message>
      <source>The packages are installed; restart QGIS, which still has the old ones loaded.</source>
      <translation>بسته‌ها نصب شدند؛ QGIS را دوباره راه‌اندازی کنید، چون هنوز نسخه‌های قدیمی را بار کرده است.</translation>
    </message>
    <message>
      <source>The reader's model is ready.</source>
      <translation>مدل خواننده آماده است.</translation>
    </message>
    <message>
      <source>The reader's model lacks the script of {code}; give a READER_MODEL for it, or use Tesseract.</source>
      <translation>مدل خواننده خط {code} را ندارد؛ برای آن یک READER_MODEL بدهید یا از Tesseract استفاده کنید.</translation>
    </message>
    <message>
      <source>The results are in {folder}.</source>
      <translation>نتیجه‌ها در {folder} هستند.</translation>
    </message>
    <message>
      <source>The samples hold only {text} text and {lines} line pixels; mark more of both, in several places.</source>
      <translation>نمونه‌ها تنها {text} پیکسل متن و {lines} پیکسل خط دارند؛ از هر دو در چند جا بیشتر نشان دهید.</translation>
    </message>
    <message>
      <source>The second reader has no model yet; get it with Raster &gt; textsep &gt; Download the reader, or with `textsep download-reader`, or give READER_MODEL.</source>
      <translation>خواننده دوم هنوز مدلی ندارد؛ آن را از رستر &gt; textsep &gt; بارگیری خواننده یا با `textsep download-reader` بگیرید، یا READER_MODEL را بدهید.</translation>
    </message>
    <message>
      <source>The server answers {answer} for {url}; check the address.</source>
      <translation>پاسخ کارساز برای {url} این است: {answer}؛ نشانی را بررسی کنید.</translation>
    </message>
    <message>
      <source>The stroke crosses no contour; drag it across some.</source>
      <translation>قلم از هیچ منحنی‌ای نمی‌گذرد؛ آن را روی چند منحنی بکشید.</translation>
    </message>
    <message>
      <source>The strokes of letters and digits, with their dots and marks.</source>
      <translation>قلم حروف و رقم‌ها، با نقطه‌ها و نشانه‌هایشان.</translation>
    </message>
    <message>
      <source>The temporary folder {path} is too full; free some space there, or name another in TMPDIR.</source>
      <translation>پوشهٔ موقت {path} بیش از حد پر است؛ در آن جا باز کنید یا پوشهٔ دیگری را در TMPDIR تعیین کنید.</translation>
    </message>
    <message>
      <source>The text output of any method, or a corrected one, on the map's grid. Empty means that separate finds the text.</source>
      <translation>خروجی متن هر روش، یا نسخه اصلاح‌شده آن، روی شبکه نقشه. خالی یعنی separate متن را می‌یابد.</translation>
    </message>
    <message>
      <source>The texture is judged on the map reduced this many times. When empty, it is derived from the strokes for the model that comes with textsep, and is 1 for your own.</source>
      <translation>بافت روی نقشه‌ای سنجیده می‌شود که این چند برابر کوچک شده است. اگر خالی باشد، برای مدل همراه textsep از قلم‌ها به دست می‌آید و برای مدل خودتان ۱ است.</translation>
    </message>
    <message>
      <source>There is no letter or sign there; for a line, draw an area.</source>
      <translation>آنجا حرف یا نمادی نیست؛ برای خط، یک ناحیه بکشید.</translation>
    </message>
    <message>
      <source>There is no line there; point at one.</source>
      <translation>آنجا خطی نیست؛ خطی را نشان دهید.</translation>
    </message>
    <message>
      <source>There is no parameter {name}; use {known}.</source>
      <translation>پارامتر {name} وجود ندارد؛ از {known} استفاده کنید.</translation>
    </message>
    <message>
      <source>There is nothing to join here; go on to the next.</source>
      <translation>اینجا چیزی برای پیوستن نیست؛ به بعدی بروید.</translation>
    </message>
    <message>
      <source>These files exist already in {folder}:</source>
      <translation>این پرونده‌ها از پیش در {folder} هستند:</translation>
    </message>
    <message>
      <source>Thinned components of fewer pixels are specks and dots. Derived from the histogram when empty.</source>
      <translation>مؤلفه‌های نازک‌شده با پیکسل کمتر، لکه و نقطه‌اند. اگر خالی باشد از هیستوگرام به دست می‌آید.</translation>
    </message>
    <message>
      <source>Thinned components of more pixels are linework. Derived from the mean area when empty.</source>
      <translation>مؤلفه‌های نازک‌شده با پیکسل بیشتر، خط‌اند. اگر خالی باشد از میانگین مساحت به دست می‌آید.</translation>
    </message>
    <message>
      <source>This map looks scanned, and dctsvm's own model knows web maps, so expect many errors; choose separate, or train a model with traindctsvm.</source>
      <translation>این نقشه اسکن‌شده به نظر می‌رسد و مدل خود dctsvm نقشه‌های وب را می‌شناسد، پس خطا زیاد خواهد بود؛ separate را برگزینید یا با traindctsvm مدلی آموزش دهید.</translation>
    </message>
    <message>
      <source>This map's corrections were saved by a later textsep, or are damaged; update it. Changes are not saved.</source>
      <translation>اصلاح‌های این نقشه با نسخه‌ای تازه‌تر از textsep ذخیره شده‌اند یا آسیب دیده‌اند؛ آن را به‌روز کنید. تغییرها ذخیره نمی‌شوند.</translation>
    </message>
    <message>
      <source>This view is too large to preview; zoom in.</source>
      <translation>این نما برای پیش‌نمایش بسیار بزرگ است؛ بزرگ‌نمایی کنید.</translation>
    </message>
    <message>
      <source>Thorough</source>
      <translation>دقیق</translation>
    </message>
    <message>
      <source>Those of extractlabels, proofread or not. Outside QGIS, a folder stands for all that are in it.</source>
      <translation>خروجی‌های extractlabels، بازبینی‌شده یا نه. بیرون از QGIS، یک پوشه به جای همه لایه‌های درونش است.</translation>
    </message>
    <message>
      <source>Threads</source>
      <translation>رشته‌های پردازش</translation>
    </message>
    <message>
      <source>Tick at least one result.</source>
      <translation>دست‌کم یک نتیجه را علامت بزنید.</translation>
    </message>
    <message>
      <source>Tile size</source>
      <translation>اندازه کاشی</translation>
    </message>
    <message>
      <source>Tiles and threads are sized to stay near this.</source>
      <translation>کاشی‌ها و رشته‌ها چنان تنظیم می‌شوند که نزدیک این مقدار بمانند.</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>رواداری</translation>
    </message>
    <message>
      <source>Topographic sheet to terrain model</source>
      <translation>از برگ توپوگرافی به مدل زمین</translation>
    </message>
    <message>
      <source>Trace areas</source>
      <translation>ترسیم پهنه‌ها</translation>
    </message>
    <message>
      <source>Trace centre lines</source>
      <translation>ترسیم خط‌های مرکزی</translation>
    </message>
    <message>
      <source>Trace lines</source>
      <translation>ترسیم خط‌ها</translation>
    </message>
    <message>
      <source>Traces the contours, gives them their heights, and interpolates a terrain model between them.</source>
      <translation>منحنی‌های میزان را ترسیم می‌کند، ارتفاعشان را می‌دهد و میان آن‌ها مدل زمین را درون‌یابی می‌کند.</translation>
    </message>
    <message>
      <source>Traces the lines of the ink that you pick, such as the brown of contours, and marks their loose ends.</source>
      <translation>خط‌های جوهری را که برمی‌گزینید، مانند قهوه‌ای منحنی‌های میزان، ترسیم می‌کند و سرهای رهای آن‌ها را نشان می‌دهد.</translation>
    </message>
    <message>
      <source>Train and evaluate</source>
      <translation>آموزش و ارزیابی</translation>
    </message>
    <message>
      <source>Train the texture classifier</source>
      <translation>آموزش دسته‌بند بافت</translation>
    </message>
    <message>
      <source>True words</source>
      <translation>واژه‌های درست</translation>
    </message>
    <message>
      <source>Truth</source>
      <translation>مرجع</translation>
    </message>
    <message>
      <source>Try a sample</source>
      <translation>آزمودن نمونه</translation>
    </message>
    <message>
      <source>Turns a graphics mask into vector lines along the middle of its strokes. Choose it to vectorize contours, roads and borders once the text is gone.</source>
      <translation>ماسک گرافیک را به خط‌های برداری در میانه قلم تبدیل می‌کند. برای برداری‌کردن منحنی‌های میزان، راه‌ها و مرزها پس از حذف متن مناسب است.</translation>
    </message>
    <message>
      <source>Turns a map's contours, roads and streams into whole vector lines, sorted by kind, that go on through crossings, labels and dashes. Contours get their heights, and rivers their names. Choose it to vectorize a scanned sheet.</source>
      <translation>منحنی‌های میزان، راه‌ها و آبراهه‌های نقشه را به خط‌های برداری یکپارچه و دسته‌بندی‌شده بر پایه نوع تبدیل می‌کند که از تقاطع‌ها، برچسب‌ها و خط‌چین‌ها می‌گذرند. منحنی‌ها ارتفاع و رودها نام خود را می‌گیرند. برای برداری‌کردن برگ اسکن‌شده آن را برگزینید.</translation>
    </message>
    <message>
      <source>Turns a plan's parcels, blocks and buildings into polygons that share their sides, each with its number. Gaps are closed, and hatching and lettering split nothing. Choose it for cadastres, insurance plans and town plans.</source>
      <translation>قطعه‌ها، بلوک‌ها و ساختمان‌های یک نقشه را به چندضلعی‌هایی با ضلع‌های مشترک تبدیل می‌کند، هر یک با شماره‌اش. شکاف‌ها بسته می‌شوند و هاشور و نوشته چیزی را تکه نمی‌کنند. آن را برای نقشه‌های ثبتی، بیمه و شهری برگزینید.</translation>
    </message>
    <message>
      <source>Two ends to join</source>
      <translation>دو سر برای پیوستن</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>واگرد</translation>
    </message>
    <message>
      <source>Value not scored</source>
      <translation>مقداری که سنجیده نمی‌شود</translation>
    </message>
    <message>
      <source>W3C Web Annotations for IIIF viewers, in the map's pixels.</source>
      <translation>حاشیه‌نویسی‌های وب W3C برای نمایشگرهای IIIF، به پیکسل‌های نقشه.</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>آب</translation>
    </message>
    <message>
      <source>Web annotations</source>
      <translation>حاشیه‌نویسی‌های وب</translation>
    </message>
    <message>
      <source>What finds the text.</source>
      <translation>آنچه متن را می‌یابد.</translation>
    </message>
    <message>
      <source>What {path} holds cannot be kept; close what has it open, or choose a new file.</source>
      <translation>محتوای {path} را نمی‌توان نگه داشت؛ برنامه‌ای را که آن را باز کرده ببندید یا پرونده تازه‌ای برگزینید.</translation>
    </message>
    <message>
      <source>Whether the ink is darker or lighter than the ground.</source>
      <translation>جوهر از زمینه تیره‌تر است یا روشن‌تر.</translation>
    </message>
    <message>
      <source>Wide ink of a smaller area is not text unless it lies by a letter. Derived from the line width when empty.</source>
      <translation>جوهر پهن با مساحت کمتر متن نیست، مگر کنار حرفی باشد. اگر خالی باشد از پهنای خط به دست می‌آید.</translation>
    </message>
    <message>
      <source>Word probability</source>
      <translation>احتمال واژه</translation>
    </message>
    <message>
      <source>Work on this part only, cut on whole pixels. Empty means the whole map.</source>
      <translation>تنها روی این بخش، بریده بر پیکسل‌های کامل، کار شود. خالی یعنی کل نقشه.</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>در حال کار…</translation>
    </message>
    <message>
      <source>Writes one polygon for each label with its angle, height and colour, and reads it. Choose it to search a map's names or to build a gazetteer.</source>
      <translation>برای هر برچسب یک چندضلعی با زاویه، بلندی و رنگ آن می‌نویسد و آن را می‌خواند. برای جست‌وجوی نام‌های نقشه یا ساختن فرهنگ جغرافیایی آن را برگزینید.</translation>
    </message>
    <message>
      <source>Writes the map in full colour without its lettering and halos; lines and fills continue where a label was. Choose it for a base map to label anew.</source>
      <translation>نقشه را تمام‌رنگ و بدون نوشته و هاله می‌نویسد؛ خط‌ها و سطح‌ها در جای برچسب ادامه می‌یابند. برای نقشه پایه‌ای که از نو برچسب بخورد مناسب است.</translation>
    </message>
    <message>
      <source>Zoom for tracing</source>
      <translation>بزرگ‌نمایی برای ترسیم</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>بزرگ‌نمایی</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>کوچک‌نمایی</translation>
    </message>
    <message>
      <source>a candidate, {share} text-like</source>
      <translation>نامزد، {share} شبیه متن</translation>
    </message>
    <message>
      <source>downhill</source>
      <translation>رو به پایین</translation>
    </message>
    <message>
      <source>evaluate, accuracy, precision, recall, compare, truth</source>
      <translation>ارزیابی, درستی, دقت, بازیابی, مقایسه, مرجع</translation>
    </message>
    <message>
      <source>georeferencing</source>
      <translation>زمین‌مرجع</translation>
    </message>
    <message>
      <source>index, search, gazetteer, collection, catalogue, web page, toponyms</source>
      <translation>نمایه, جست‌وجو, فرهنگ جغرافیایی, مجموعه, فهرست, صفحه وب, نام‌های جغرافیایی</translation>
    </message>
    <message>
      <source>its redirects lead nowhere</source>
      <translation>تغییرمسیرهای آن به جایی نمی‌رسد</translation>
    </message>
    <message>
      <source>labels, OCR, Tesseract, toponyms, gazetteer, polygons</source>
      <translation>برچسب, نویسه‌خوانی, Tesseract, جای‌نام, فرهنگ جغرافیایی, چندضلعی</translation>
    </message>
    <message>
      <source>none</source>
      <translation>هیچ</translation>
    </message>
    <message>
      <source>remove, erase, labels, text, inpaint, base map, clean</source>
      <translation>حذف, پاک‌کردن, برچسب, متن, ترمیم, نقشه پایه</translation>
    </message>
    <message>
      <source>reviewed</source>
      <translation>بازبینی‌شده</translation>
    </message>
    <message>
      <source>run its installer again and tick the language</source>
      <translation>نصب‌کننده‌اش را دوباره اجرا کنید و زبان را علامت بزنید</translation>
    </message>
    <message>
      <source>signs, symbols, template, similar, all like this, corrections</source>
      <translation>نماد, علامت, الگو, همانند, اصلاح</translation>
    </message>
    <message>
      <source>similar spelling</source>
      <translation>املای مشابه</translation>
    </message>
    <message>
      <source>size</source>
      <translation>اندازه</translation>
    </message>
    <message>
      <source>text, graphics, clean, labels, lines, areas, all</source>
      <translation>متن, گرافیک, پاک, برچسب, خط, پهنه, همه</translation>
    </message>
    <message>
      <source>text, graphics, labels, colour, K-means, mean shift, web map</source>
      <translation>متن, گرافیک, برچسب, رنگ, K-means, انتقال میانگین, نقشه وب</translation>
    </message>
    <message>
      <source>text, graphics, labels, connected components, thinning, scanned map</source>
      <translation>متن, گرافیک, برچسب, مؤلفه‌های همبند, نازک‌سازی, نقشه اسکن‌شده</translation>
    </message>
    <message>
      <source>text, graphics, labels, lettering, scanned map, neural network, default</source>
      <translation>متن, گرافیک, برچسب, نوشته, نقشه اسکن‌شده, شبکه عصبی, پیش‌فرض</translation>
    </message>
    <message>
      <source>text, graphics, labels, stroke width, street plan, Sauvola</source>
      <translation>متن, گرافیک, برچسب, پهنای قلم, نقشه شهری, ساوولا</translation>
    </message>
    <message>
      <source>text, graphics, labels, text lines, poster, colour segmentation</source>
      <translation>متن, گرافیک, برچسب, سطر متن, پوستر, بخش‌بندی رنگ</translation>
    </message>
    <message>
      <source>text, graphics, labels, texture, DCT, SVM, web map</source>
      <translation>متن, گرافیک, برچسب, بافت, DCT, SVM, نقشه وب</translation>
    </message>
    <message>
      <source>textsep preview</source>
      <translation>پیش‌نمایش textsep</translation>
    </message>
    <message>
      <source>textsep was turned off after this dialog was opened; open the algorithm again.</source>
      <translation>textsep پس از باز شدن این پنجره خاموش شد؛ الگوریتم را دوباره باز کنید.</translation>
    </message>
    <message>
      <source>textsep will download the second reader's model, {name} ({size} MB, Apache-2.0), from {url} into {path}.</source>
      <translation>textsep مدل خواننده دوم، {name} ({size} مگابایت، Apache-2.0)، را از {url} در {path} بارگیری می‌کند.</translation>
    </message>
    <message>
      <source>textsep will download {names} from the Python Package Index into {path}. QGIS's own packages are not changed.</source>
      <translation>افزونه textsep بسته‌های {names} را از مخزن بسته‌های پایتون در {path} بارگیری می‌کند. بسته‌های خود QGIS تغییر نمی‌کنند.</translation>
    </message>
    <message>
      <source>the download was cut off</source>
      <translation>بارگیری نیمه‌کاره ماند</translation>
    </message>
    <message>
      <source>train, model, SVM, DCT, samples</source>
      <translation>آموزش, مدل, SVM, DCT, نمونه</translation>
    </message>
    <message>
      <source>uphill</source>
      <translation>رو به بالا</translation>
    </message>
    <message>
      <source>vectorize, lines, centre line, skeleton, trace, contours</source>
      <translation>برداری‌سازی, خط, خط مرکزی, اسکلت, ترسیم, منحنی میزان</translation>
    </message>
    <message>
      <source>vectorize, lines, contours, roads, trace, inks, digitize</source>
      <translation>برداری‌سازی, خط, منحنی میزان, راه, ترسیم, جوهر, رقومی‌سازی</translation>
    </message>
    <message>
      <source>vectorize, polygons, parcels, buildings, cadastre, blocks, streets, digitize</source>
      <translation>برداری‌سازی, چندضلعی, قطعه, ساختمان, کاداستر, بلوک, خیابان, رقومی‌سازی</translation>
    </message>
    <message>
      <source>{count} areas are selected.</source>
      <translation>{count} پهنه انتخاب شده است.</translation>
    </message>
    <message>
      <source>{count} areas were found.</source>
      <translation>{count} پهنه یافت شد.</translation>
    </message>
    <message>
      <source>{count} at {likeness} %</source>
      <translation>{count} مورد با {likeness} درصد</translation>
    </message>
    <message>
      <source>{count} contours were numbered, and the others have followed.</source>
      <translation>{count} منحنی شماره‌گذاری شد و بقیه از آن‌ها پیروی کردند.</translation>
    </message>
    <message>
      <source>{count} labels in Chinese or Japanese were not read; choose the downloaded reader as READER.</source>
      <translation>{count} برچسب چینی یا ژاپنی خوانده نشد؛ خواننده بارگیری‌شده را به‌عنوان READER برگزینید.</translation>
    </message>
    <message>
      <source>{count} labels in {script} script were not read; give its OCR_LANGUAGE, to read with Tesseract.</source>
      <translation>{count} برچسب به خط {script} خوانده نشد؛ برای خواندن با Tesseract، OCR_LANGUAGE آن را بدهید.</translation>
    </message>
    <message>
      <source>{count} labels were found.</source>
      <translation>{count} برچسب یافت شد.</translation>
    </message>
    <message>
      <source>{count} look-alikes were found.</source>
      <translation>{count} همانند یافت شد.</translation>
    </message>
    <message>
      <source>{count} of the EXAMPLES hold no ink or lie off the map, and are left out.</source>
      <translation>{count} مورد از EXAMPLES جوهری ندارند یا بیرون از نقشه‌اند و کنار گذاشته می‌شوند.</translation>
    </message>
    <message>
      <source>{count} of {names} names on {sheets} sheets</source>
      <translation>{count} از {names} نام در {sheets} برگه</translation>
    </message>
    <message>
      <source>{count} places are left to look at.</source>
      <translation>{count} جا برای بررسی مانده است.</translation>
    </message>
    <message>
      <source>{count} points of ELEVATIONS lie on no contour, and were left out.</source>
      <translation>{count} نقطه از ELEVATIONS روی هیچ منحنی‌ای نیست و کنار گذاشته شد.</translation>
    </message>
    <message>
      <source>{count} shapes like letters are too large for LETTER_SIZE {size}, and go to the graphics; raise it if they are text.</source>
      <translation>{count} شکل حرف‌مانند برای LETTER_SIZE برابر {size} بیش از حد بزرگ‌اند و به گرافیک می‌روند؛ اگر متن‌اند آن را افزایش دهید.</translation>
    </message>
    <message>
      <source>{done} of {count} labels are reviewed.</source>
      <translation>{done} از {count} برچسب بازبینی شده است.</translation>
    </message>
    <message>
      <source>{faults}; the older macOS installers of QGIS 3 all have that, so get QGIS from conda-forge (conda create -n qgis -c conda-forge qgis) or MacPorts (port install qgis3), or outside QGIS use pip.</source>
      <translation>{faults}؛ همهٔ نصب‌کننده‌های قدیمی QGIS 3 برای macOS همین نسخه را دارند، پس QGIS را از conda-forge (conda create -n qgis -c conda-forge qgis) یا MacPorts (port install qgis3) بگیرید، یا بیرون از QGIS از pip استفاده کنید.</translation>
    </message>
    <message>
      <source>{faults}; update QGIS, which brings that package, or outside QGIS use pip.</source>
      <translation>{faults}؛ QGIS را که این بسته همراه آن است به‌روز کنید، یا بیرون از QGIS از pip استفاده کنید.</translation>
    </message>
    <message>
      <source>{lines} lines were found, in {inks} inks.</source>
      <translation>{lines} خط در {inks} جوهر یافت شد.</translation>
    </message>
    <message>
      <source>{names} names of {sheets} sheets are indexed; {new} sheets were new or changed.</source>
      <translation>{names} نام از {sheets} برگه نمایه شد؛ {new} برگه تازه یا تغییرکرده بود.</translation>
    </message>
    <message>
      <source>{name} = {value} (derived from the map)</source>
      <translation>{name} = {value} (به‌دست‌آمده از نقشه)</translation>
    </message>
    <message>
      <source>{name} and {other} are the same file; give each its own.</source>
      <translation>{name} و {other} یک پرونده‌اند؛ به هر کدام پرونده‌ای جدا بدهید.</translation>
    </message>
    <message>
      <source>{name} cannot be edited; export it as a GeoPackage first.</source>
      <translation>{name} ویرایش‌پذیر نیست؛ نخست آن را به GeoPackage صادر کنید.</translation>
    </message>
    <message>
      <source>{name} cannot be placed on the map; give points in their right CRS.</source>
      <translation>{name} را نمی‌توان روی نقشه جای داد؛ نقطه‌ها را در دستگاه مختصات درستشان بدهید.</translation>
    </message>
    <message>
      <source>{name} cannot be placed on the map; give polygons in their right CRS.</source>
      <translation>{name} روی نقشه جا نمی‌گیرد؛ چندضلعی‌ها را با سامانه مختصات درستشان بدهید.</translation>
    </message>
    <message>
      <source>{name} differs from INPUT in its {what}: {theirs} against {ours}; bring both onto one grid.</source>
      <translation>{name} در {what} با INPUT فرق دارد: {theirs} در برابر {ours}؛ هر دو را به یک شبکه ببرید.</translation>
    </message>
    <message>
      <source>{name} does not load ({reason})</source>
      <translation>{name} بار نمی‌شود ({reason})</translation>
    </message>
    <message>
      <source>{name} drew nothing; check the connection, EXTENT and RESOLUTION.</source>
      <translation>{name} چیزی نکشید؛ اتصال، EXTENT و RESOLUTION را بررسی کنید.</translation>
    </message>
    <message>
      <source>{name} has no file; give the EXTENT to draw it over.</source>
      <translation>{name} پرونده ندارد؛ محدوده ترسیم آن را در EXTENT بدهید.</translation>
    </message>
    <message>
      <source>{name} holds no labels; give the result of extractlabels.</source>
      <translation>{name} برچسبی ندارد؛ خروجی extractlabels را بدهید.</translation>
    </message>
    <message>
      <source>{name} is being edited; save it and stop editing first.</source>
      <translation>{name} در حال ویرایش است؛ نخست آن را ذخیره کنید و ویرایش را پایان دهید.</translation>
    </message>
    <message>
      <source>{name} is missing; give it a value.</source>
      <translation>{name} داده نشده است؛ به آن مقدار بدهید.</translation>
    </message>
    <message>
      <source>{name} is {value}; give a colour such as #a0522d.</source>
      <translation>{name} برابر {value} است؛ رنگی مانند #a0522d بدهید.</translation>
    </message>
    <message>
      <source>{name} is {value}; give a number from {low} to {high}.</source>
      <translation>{name} برابر {value} است؛ عددی از {low} تا {high} بدهید.</translation>
    </message>
    <message>
      <source>{name} is {value}; give a whole number from {low} to {high}.</source>
      <translation>{name} برابر {value} است؛ عددی صحیح از {low} تا {high} بدهید.</translation>
    </message>
    <message>
      <source>{name} is {value}; give one of {known}.</source>
      <translation>{name} برابر {value} است؛ یکی از {known} را بدهید.</translation>
    </message>
    <message>
      <source>{name} is {value}; give xmin,xmax,ymin,ymax.</source>
      <translation>{name} برابر {value} است؛ xmin,xmax,ymin,ymax را بدهید.</translation>
    </message>
    <message>
      <source>{name} is {version}, and {oldest} is needed</source>
      <translation>نسخه {name} برابر {version} است و {oldest} لازم است</translation>
    </message>
    <message>
      <source>{name} would overwrite the input {path}; choose another file.</source>
      <translation>{name} ورودی {path} را بازنویسی می‌کند؛ پرونده دیگری برگزینید.</translation>
    </message>
    <message>
      <source>{name} – results</source>
      <translation>{name} – نتیجه‌ها</translation>
    </message>
    <message>
      <source>{name}, page {page}</source>
      <translation>{name}، صفحه {page}</translation>
    </message>
    <message>
      <source>{path} cannot be written ({reason}); choose another place, or close what has it open.</source>
      <translation>نمی‌توان {path} را نوشت ({reason})؛ جای دیگری برگزینید یا برنامه‌ای را که آن را باز دارد ببندید.</translation>
    </message>
    <message>
      <source>{path} does not exist; check the path.</source>
      <translation>{path} وجود ندارد؛ مسیر را بررسی کنید.</translation>
    </message>
    <message>
      <source>{path} does not look like a picture (an elevation model, perhaps); give a scanned or rendered map.</source>
      <translation>{path} به تصویر نمی‌ماند (شاید مدل ارتفاعی باشد)؛ نقشه‌ای اسکن‌شده یا ترسیم‌شده بدهید.</translation>
    </message>
    <message>
      <source>{path} has a name of {count} characters, past the limit of {limit}; give one name to a line.</source>
      <translation>{path} نامی با {count} نویسه دارد که از حد {limit} بیشتر است؛ در هر سطر یک نام بنویسید.</translation>
    </message>
    <message>
      <source>{path} has a quotation mark that is never closed; remove it.</source>
      <translation>در {path} گیومه‌ای بسته نشده است؛ آن را بردارید.</translation>
    </message>
    <message>
      <source>{path} has {count} pages, and only page {number} is done; choose another with PAGE.</source>
      <translation>{path} دارای {count} صفحه است و تنها صفحه {number} پردازش می‌شود؛ صفحه دیگر را با PAGE برگزینید.</translation>
    </message>
    <message>
      <source>{path} holds no model of a reader; give the folder of {name}, or leave READER_MODEL empty.</source>
      <translation>در {path} مدل خواننده‌ای نیست؛ پوشهٔ {name} را بدهید یا READER_MODEL را خالی بگذارید.</translation>
    </message>
    <message>
      <source>{path} holds other layers that would be lost; choose a new file.</source>
      <translation>{path} لایه‌های دیگری دارد که از دست می‌روند؛ پرونده تازه‌ای برگزینید.</translation>
    </message>
    <message>
      <source>{path} holds {size} MB, past the limit of {limit} MB; take it in parts.</source>
      <translation>حجم {path} برابر {size} مگابایت است که از حد {limit} مگابایت بیشتر است؛ آن را بخش‌بخش بدهید.</translation>
    </message>
    <message>
      <source>{path} is a PDF, which needs pypdfium2; install that package.</source>
      <translation>{path} یک PDF است و به pypdfium2 نیاز دارد؛ آن بسته را نصب کنید.</translation>
    </message>
    <message>
      <source>{path} is a table, and no column is headed "name"; head the names so, or give it as NAMES_LAYER.</source>
      <translation>{path} جدول است و هیچ ستونی عنوان «نام» ندارد؛ ستون نام‌ها را چنین بنامید یا آن را به‌عنوان NAMES_LAYER بدهید.</translation>
    </message>
    <message>
      <source>{path} is cut off or damaged; copy or download it again.</source>
      <translation>{path} ناقص یا آسیب‌دیده است؛ دوباره رونوشت بگیرید یا بارگیری کنید.</translation>
    </message>
    <message>
      <source>{path} is damaged or has a password; save it again as a plain PDF.</source>
      <translation>{path} آسیب دیده یا گذرواژه دارد؛ آن را دوباره به‌صورت PDF ساده ذخیره کنید.</translation>
    </message>
    <message>
      <source>{path} is damaged or no vector layer; export it again.</source>
      <translation>{path} آسیب دیده یا لایه برداری نیست؛ دوباره از آن خروجی بگیرید.</translation>
    </message>
    <message>
      <source>{path} is damaged or not a dctsvm model; make one with traindctsvm.</source>
      <translation>{path} آسیب‌دیده است یا مدل dctsvm نیست؛ با traindctsvm یکی بسازید.</translation>
    </message>
    <message>
      <source>{path} is damaged or not a model for separate; make one with training/run.</source>
      <translation>{path} آسیب دیده یا مدلی برای separate نیست؛ با training/run یکی بسازید.</translation>
    </message>
    <message>
      <source>{path} is damaged or not a model of the reader; make one with training/run.</source>
      <translation>{path} آسیب دیده یا مدل خواننده نیست؛ با training/run یکی بسازید.</translation>
    </message>
    <message>
      <source>{path} is damaged or not a raster; give a GeoTIFF, PNG, JPEG or the like.</source>
      <translation>{path} آسیب‌دیده است یا رستر نیست؛ GeoTIFF، PNG، JPEG یا مانند آن بدهید.</translation>
    </message>
    <message>
      <source>{path} is from a newer textsep; update textsep to use it.</source>
      <translation>{path} از نسخه تازه‌تر textsep است؛ برای استفاده، textsep را به‌روز کنید.</translation>
    </message>
    <message>
      <source>{path} is georeferenced, but no GDAL here reads that; export it from QGIS as a GeoTIFF.</source>
      <translation>{path} زمین‌مرجع است، اما GDAL موجود آن را نمی‌خواند؛ آن را از QGIS به GeoTIFF صادر کنید.</translation>
    </message>
    <message>
      <source>{path} is no layer with the field {field}; check both.</source>
      <translation>{path} لایه‌ای با فیلد {field} نیست؛ هر دو را بررسی کنید.</translation>
    </message>
    <message>
      <source>{path} is no spreadsheet that can be read; save it as CSV.</source>
      <translation>{path} صفحه‌گسترده‌ای خواندنی نیست؛ آن را به‌صورت CSV ذخیره کنید.</translation>
    </message>
    <message>
      <source>{path} is not GeoJSON in UTF-8; export the layer as that.</source>
      <translation>{path} پرونده GeoJSON با UTF-8 نیست؛ لایه را در این قالب صادر کنید.</translation>
    </message>
    <message>
      <source>{path} is not a PP-OCR recogniser; give a folder with its inference.onnx and inference.yml.</source>
      <translation>{path} بازشناس PP-OCR نیست؛ پوشه‌ای با inference.onnx و inference.yml آن بدهید.</translation>
    </message>
    <message>
      <source>{path} is not a page of textsep; choose another folder.</source>
      <translation>{path} صفحه‌ای از textsep نیست؛ پوشه دیگری برگزینید.</translation>
    </message>
    <message>
      <source>{path} is not one raster; name one of its parts: {parts}.</source>
      <translation>{path} یک رستر یگانه نیست؛ یکی از بخش‌هایش را نام ببرید: {parts}.</translation>
    </message>
    <message>
      <source>{path} is not text; save it as a CSV or .xlsx file, or unpack it.</source>
      <translation>{path} متن نیست؛ آن را به‌صورت CSV یا xlsx ذخیره کنید، یا از حالت فشرده درآورید.</translation>
    </message>
    <message>
      <source>{path} lies beside the map but cannot be used, and is ignored; save it again from its program.</source>
      <translation>{path} کنار نقشه است، اما قابل استفاده نیست و نادیده گرفته می‌شود؛ آن را دوباره از برنامه‌اش ذخیره کنید.</translation>
    </message>
    <message>
      <source>{path} may not be read; check its permissions.</source>
      <translation>خواندن {path} مجاز نیست؛ دسترسی‌هایش را بررسی کنید.</translation>
    </message>
    <message>
      <source>{path} needs ONNX Runtime; install it, or give the model that is not int8.</source>
      <translation>{path} به ONNX Runtime نیاز دارد؛ آن را نصب کنید یا مدلی را بدهید که int8 نیست.</translation>
    </message>
    <message>
      <source>{path} needs pyogrio; install that package, or use .geojson or .csv.</source>
      <translation>{path} به pyogrio نیاز دارد؛ آن بسته را نصب کنید یا از ‎.geojson یا ‎.csv استفاده کنید.</translation>
    </message>
    <message>
      <source>{path} needs {missing}, which is not there; put it back, or correct the path.</source>
      <translation>{path} به {missing} نیاز دارد که موجود نیست؛ آن را بازگردانید یا مسیر را اصلاح کنید.</translation>
    </message>
    <message>
      <source>{url} cannot be fetched ({reason}); check the connection.</source>
      <translation>{url} دریافت نمی‌شود ({reason})؛ اتصال را بررسی کنید.</translation>
    </message>
    <message>
      <source>{width} × {height} pixels is past the limit of 4 gigapixels and 100,000 a side; take it in parts with EXTENT.</source>
      <translation>{width} × {height} پیکسل از حد ۴ گیگاپیکسل و ۱۰۰٬۰۰۰ در هر ضلع بیشتر است؛ با EXTENT آن را بخش‌بخش پردازش کنید.</translation>
    </message>
    <message>
      <source>{width} × {height} pixels is too much to draw; choose a smaller EXTENT or a larger RESOLUTION.</source>
      <translation>{width} × {height} پیکسل برای ترسیم بسیار زیاد است؛ EXTENT کوچک‌تر یا RESOLUTION بزرگ‌تر برگزینید.</translation>
    </message>
  </context>
</TS>
